import { rmSync } from "node:fs";
import { expect } from "@playwright/test";
import { Figure, test } from "./figure.mjs";
import { picturePath, Workspace } from "./samples.mjs";

const BOOKS = [
  { host: "mdbook", build: "mdbook build", start: "book/climbing.html" },
  { host: "sphinx", build: "sphinx-build -W . html", start: "html/index.html", to: "_static" },
];

for (const { host, build, start, to } of BOOKS) {
  test(`${host}: arrow keys turn the page only when the figure is not focused`, async ({
    page,
  }) => {
    const sample = Workspace.ofSample(host, to);
    sample.run(build);
    await page.goto(sample.url(start));

    const figure = new Figure(page);
    await figure.expectToWork();
    await figure.expectKeysToStep();
    await expect(page).toHaveURL(sample.url(start));
    await page.screenshot({ path: picturePath(host), fullPage: true });

    await page.getByText("Eight steps along the ground").click();
    await page.keyboard.press("ArrowRight");
    await expect(page).toHaveURL(/exercise\.html$/);
  });
}

test("mkdocs: the figure works, and follows Material's switch to dark and back", async ({
  page,
}) => {
  const sample = Workspace.ofSample("mkdocs", "docs");
  sample.run("mkdocs build --strict");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(sample.url("site/index.html"));

  const figure = new Figure(page);
  await figure.expectToWork();
  const app = figure.element.locator(".app");
  await expect(app).toHaveCSS("color-scheme", "light");
  for (const scheme of ["dark", "light"]) {
    await page.getByTitle(`Switch to ${scheme} mode`).click();
    await expect(app).toHaveCSS("color-scheme", scheme);
    await page.screenshot({ path: picturePath(`mkdocs-${scheme}`), fullPage: true });
  }
});

test("pandoc: embedded resources give one file that works alone", async ({ page }) => {
  const sample = Workspace.ofSample("pandoc");
  sample.run("pandoc --standalone --embed-resources notes.md -o notes.html");
  rmSync(sample.path("bs-geodesic.js"));
  await page.goto(sample.url("notes.html"));

  await new Figure(page).expectToWork();
  await page.screenshot({ path: picturePath("pandoc"), fullPage: true });
});

test("pretext: the frame works, and gets the height that it asks for", async ({ page }) => {
  const sample = Workspace.ofSample("pretext");
  sample.add("dist/index.html", "assets/bs-geodesic.html");
  // PreTeXt unpacks its resources in the home folder.
  sample.run('HOME="$PWD/home" pretext build web --no-generate');
  // Its search comes from the network, which the tests do not use.
  await page.addInitScript("window.lunr = () => {}");
  await page.goto(sample.url("output/web/short-cuts.html"));

  await new Figure(page.frameLocator("#climbing")).expectToWork();
  await expect
    .poll(async () => (await page.locator("#climbing").boundingBox()).height)
    .toBeGreaterThan(600);
  await page.screenshot({ path: picturePath("pretext"), fullPage: true });
});
