// The way from the page to the chapter that it carries, and back.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Figure, OPENING, still, test } from "./figure.mjs";
import { built, ORIGIN, openHost, SCRIPT } from "./host.mjs";

test.use(still);

const AT_END = `#${new URLSearchParams({ word: OPENING, at: "result" })}`;
const heading = (scope) => scope.getByRole("heading", { level: 1, name: /shortest way/ });
const wayBack = (scope) => scope.getByRole("button", { name: "Back to the figure" });

/** Writes a file into a folder of its own, and returns its address. */
function alone(info, contents) {
  writeFileSync(info.outputPath("alone.html"), contents);
  return pathToFileURL(info.outputPath("alone.html")).href;
}

/** Each opens the page at the result, and returns the page or frame that holds it. */
const PLACES = {
  "a lone file": async (page, info) => {
    await page.goto(alone(info, built("index.html")) + AT_END);
    return page;
  },
  "a server": async (page) => {
    await openHost(page, "");
    await page.goto(`${ORIGIN}/index.html${AT_END}`);
    return page;
  },
  "a saved page": async (page, info) => {
    const figure = new Figure(page);
    await figure.open({ word: OPENING, at: "result" });
    await page.goto(alone(info, await figure.download("Save as HTML")));
    return page;
  },
  "a sandboxed iframe": async (page) => {
    const attributes = 'sandbox="allow-scripts" width="1100" height="650"';
    await openHost(page, `<iframe src="index.html${AT_END}" ${attributes}></iframe>`);
    return page.frameLocator("iframe");
  },
};

for (const [place, arrive] of Object.entries(PLACES)) {
  test(`from ${place}, the chapter opens with no request, and has three ways back`, async ({
    page,
  }, info) => {
    test.slow();
    const scope = await arrive(page, info);
    const figure = new Figure(page, scope.locator("bs-geodesic[data-page]"));
    await expect(figure.button("The chapter")).toBeVisible();
    await expect(scope.locator("bs-geodesic")).toHaveCount(1);
    const requests = [];
    page.on("request", (sent) => sent.url().startsWith("data:") || requests.push(sent.url()));

    for (const goBack of [
      () => wayBack(scope).click(),
      () => page.keyboard.press("Escape"),
      () => page.evaluate(() => history.back()),
    ]) {
      await figure.press("The chapter");
      await expect(heading(scope)).toBeInViewport();
      await expect(scope.locator("main")).toBeFocused();
      await expect(scope.locator("main [data-label=S]").first()).toBeVisible();
      await expect(figure.element).toBeHidden();
      await goBack();
      await expect(figure.button("The chapter")).toBeFocused();
      await expect(heading(scope)).toHaveCount(0);
      await expect
        .poll(() => figure.element.evaluate(() => `${history.state}`))
        .not.toContain("chapter");
    }
    expect(requests).toEqual([]);
  });
}

test("a visit from the menu keeps the beat, the theme and the place in the text", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "step3.1", theme: "dark" });
  await figure.press("Step forward", "Step forward");
  const caption = await figure.caption.textContent();
  await figure.press("Keys and theme", /Read the chapter/);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page).toHaveTitle(/shortest way/);
  await page.locator("main").blur();
  await page.keyboard.press("ArrowRight");
  await page.evaluate(() => scrollTo(0, 900));
  await expect(wayBack(page)).toBeInViewport();
  await page.goBack();
  await expect(figure.button("Keys and theme")).toBeFocused();
  await expect(figure.caption).toHaveText(caption);
  await expect(page).toHaveURL(/at=step3.2/);
  await expect(page).toHaveTitle(/Shortest words/);
  await page.goForward();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(900);
  await page.reload();
  await wayBack(page).click();
  await expect(figure.word).toHaveValue(OPENING);
});

test("opened from Present, the chapter is in view, and prints without the page", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "result" });
  await figure.press("Present", "The chapter");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null);
  await expect(heading(page)).toBeInViewport();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("details p").first()).toBeVisible();
  await expect(wayBack(page)).toBeHidden();
  await expect(figure.element).toBeHidden();
});

test("a lone notes.html leads to the full page, whose links open the page", async ({
  page,
}, info) => {
  const figure = new Figure(page, page.locator("bs-geodesic[data-page]"));
  await page.goto(alone(info, built("notes.html")));
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Open the full page" }).click();
  await expect(figure.word).toHaveValue(OPENING);
  await page.goBack();
  await expect(heading(page)).toBeVisible();
  await page.goForward();
  await figure.type(figure.word, "a^9");
  await expect(page).toHaveURL(/word=a\^9/);
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(figure.word).toHaveValue("a^9");
  await figure.press("Keys and theme", /Read the chapter/);
  await expect(heading(page)).toBeVisible();
});

test("an element in another page, and a file saved from it, offer no chapter", async ({
  page,
}, info) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic word="a^8" at="result"></bs-geodesic>`,
  );
  const saved = alone(info, await figure.download("Save as HTML"));
  await page.unrouteAll();
  for (const arrive of [() => figure.press("Share"), () => page.goto(saved)]) {
    await arrive();
    await expect(figure.button("Your own word")).toBeVisible();
    await figure.press("Keys and theme");
    await expect(figure.button(/chapter/)).toHaveCount(0);
  }
});

test("each page holds the script once, and the scripts hold no chapter", () => {
  const count = (name, text) => built(name).split(text).length - 1;
  for (const name of ["index.html", "notes.html"]) {
    expect(count(name, "(function bsGeodesicBundle(){")).toBe(1);
    expect(count(name, "<h1>The shortest way")).toBe(1);
  }
  for (const name of ["bs-geodesic.js", "bs-geodesic.mjs"])
    expect(count(name, "The shortest way across")).toBe(0);
});
