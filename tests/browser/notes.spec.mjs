// The chapter's text and figures.

import { createRequire } from "node:module";
import { equal, length } from "../../dist/bs-geodesic.mjs";
import { expect, Figure, still, test } from "./figure.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

async function openChapter(page) {
  await page.goto(new URL("notes.html", pageUrl).href);
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll("bs-geodesic")].map(({ ready }) => ready)),
  );
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`the chapter is whole, offline and accessible at ${width} px`, async ({ page }) => {
    const requests = [];
    page.on(
      "request",
      (request) => request.url().startsWith("data:") || requests.push(request.url()),
    );
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await openChapter(page);
    expect(requests).toHaveLength(1);
    expect(await page.locator("main").innerText()).not.toContain("$");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    const elements = await page.locator("bs-geodesic").all();
    expect(elements.length).toBeGreaterThanOrEqual(8);
    for (const element of elements) {
      const figure = new Figure(page, element);
      expect((await figure.picture.boundingBox()).height).toBeGreaterThan(190);
      const [frame, inside] = [await element.boundingBox(), await figure.picture.boundingBox()];
      expect(inside.x - frame.x).toBeGreaterThan(10);
      await expect(element.locator(".fault")).toHaveText("");
    }
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
    });
    const { violations } = await page.evaluate(() => axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}

test("the numbers under a figure are the ones in it", async ({ page }) => {
  await openChapter(page);
  const figureWith = async (pattern) => {
    const holder = page.locator("figure", { hasText: pattern });
    const [, ...numbers] = pattern.exec(await holder.locator("figcaption").innerText());
    return [new Figure(page, holder.locator("bs-geodesic")), numbers];
  };
  const [orders, shifts] = await figureWith(
    /adds (\d+), and the single step adds (\d+). Either order adds (\d+)/,
  );
  for (const shift of shifts) await expect(orders.picture).toContainText(`${shift} right`);

  const [heights, lengths] = await figureWith(/takes (\d+), (\d+) and (\d+) steps/);
  await expect(heights.picture).toContainText(new RegExp(lengths.reverse().join("\\D+")));

  const [change, totals] = await figureWith(/geodesic, takes (\d+) steps.*takes (\d+)/s);
  const paths = (await change.element.getAttribute("paths")).split(";").reverse();
  const letters = (path) =>
    path
      .trim()
      .split(" ")
      .reduce((sum, run) => sum + Math.abs(run.split("^")[1] ?? 1), 0);
  expect(paths.map(letters)).toEqual(totals.map(Number));
  expect([length(paths[0]), equal(...paths)]).toEqual([letters(paths[0]), true]);

  const [wall, costs] = await figureWith(/the corners cost (\d+) and (\d+)/);
  await wall.seek(-1);
  await expect(wall.caption).toContainText(new RegExp(costs.join("\\D.*")));
});

test("in print, the exercises have their answers, and each figure fills its box", async ({
  page,
}) => {
  await openChapter(page);
  const answer = page.getByText("It pays to overshoot");
  await expect(answer).toBeHidden();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(answer).toBeVisible();
  await expect(page.getByText("Level 3 is laid")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  const spare = await page.locator("bs-geodesic").evaluateAll((all) =>
    all.map((element) => {
      const inside = Number.parseFloat(getComputedStyle(element).height);
      return Math.abs(
        Math.round(
          inside - element.shadowRoot.querySelector(".app").getBoundingClientRect().height,
        ),
      );
    }),
  );
  expect(new Set(spare)).toEqual(new Set([0]));
});

test("formulas are not translated, and a lecturer's overline has its bar", async ({ page }) => {
  await openChapter(page);
  await expect(page.locator("main math:not([translate=no] > *)")).toHaveCount(0);
  const overlined = createRequire(import.meta.url)("temml").renderToString("\\overline{w}");
  const bar = await page
    .locator("main")
    .first()
    .evaluate((main, math) => {
      main.insertAdjacentHTML("afterbegin", math);
      return getComputedStyle(main.querySelector(".tml-overline")).borderTopStyle;
    }, overlined);
  expect(bar).toBe("solid");
});
