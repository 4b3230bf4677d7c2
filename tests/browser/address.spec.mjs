// What is on the screen comes back from a reload, Back, a saved page and every export.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, OPENING, still, test } from "./figure.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

const outlines = (svg) => [...svg.querySelectorAll("path")].map((path) => path.getAttribute("d"));
const seen = async (figure) => [
  await figure.caption.textContent(),
  await figure.picture.evaluate(outlines),
];

const SCREENS = {
  "a beat of a step": [{ at: "result" }, "PageUp PageUp PageUp"],
  "a beat of a reason": [{ at: "result" }, "w PageDown"],
  "a zoom": [{ at: "top" }, "+ Shift+ArrowLeft"],
  "an open question": [{ mode: "try", topic: "predict", at: "step3.1" }, "PageDown"],
  "an answered question": [{ mode: "try", topic: "predict", at: "step3.1" }, "PageDown 1"],
  "a hint": [{ mode: "try" }, "ArrowUp h"],
};

for (const [name, [settings, keys]] of Object.entries(SCREENS)) {
  test(`${name} is exported, saved, reloaded and gone back to`, async ({ figure, page }, info) => {
    await figure.open({ word: OPENING, ...settings });
    const opened = await seen(figure);
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    const screen = await seen(figure);
    expect(screen).not.toEqual(opened);

    const svg = `${await figure.download("SVG")}`;
    expect([...svg.matchAll(/<path d="([^"]*)"/g)].map(([, d]) => d)).toEqual(screen[1]);
    writeFileSync(info.outputPath("saved.html"), await figure.download("Save as HTML"));

    await figure.type(figure.word, "a^9");
    await page.goBack();
    await expect.poll(() => seen(figure), "Back").toEqual(screen);
    await page.reload();
    await expect.poll(() => seen(figure), "reload").toEqual(screen);
    await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
    await expect.poll(() => seen(figure), "the saved page").toEqual(screen);
  });
}

test("a PNG shows the beat that is on the screen", async ({ figure, page }) => {
  await figure.open({ word: OPENING, at: "result" });
  const last = await figure.download("PNG");
  await page.keyboard.press("Escape");
  for (let press = 0; press < 3; press++) await figure.press("Step back");
  await expect(figure.caption).toContainText("geodesic, takes 8 steps");
  const first = await figure.download("PNG");
  await figure.open({ word: OPENING, at: "result", beat: 1 });
  expect([first.equals(last), first.equals(await figure.download("PNG"))]).toEqual([false, true]);
});

test("Back closes a reason, and passes over a p that was half typed", async ({ figure, page }) => {
  await figure.open({ word: "a^8", p: 3, at: "top" });
  for (const text of ["", "1", "10"]) await figure.type(figure.p, text);
  await figure.press("Why?");
  await page.goBack();
  await expect(figure.button("Why?")).toBeVisible();
  await expect(figure.p).toHaveValue("10");
  await page.goBack();
  await expect(figure.p).toHaveValue("3");
  await expect(figure.alert).toBeEmpty();
});

test("Space pauses a reason that a click opened, and Escape closes the outline", async ({
  figure,
  page,
}) => {
  await page.clock.install();
  await figure.open({ word: OPENING, at: "result" });
  await figure.press("Outline", "Why is nothing shorter?");
  await page.keyboard.press("Space");
  await page.clock.runFor(60_000);
  await expect(page.locator(".reason .pips .done")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(page.locator(".outline")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".outline")).toBeHidden();
});

test("an equation shows its verdict and its links in every mode", async ({ figure, page }) => {
  await figure.open({ word: "t a T = a^2 = a^3" });
  await expect(figure.caption).toContainText("false: it first fails between sides 2 and 3");
  await figure.press("Watch");
  await expect(page.getByRole("group", { name: "Words" })).toHaveText("False:t a T=a^2≠a^3");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true });

  test("the second tap of a double tap does not land on what the first brought", async ({
    figure,
    page,
  }) => {
    await page.goto(pageUrl);
    await figure.ready();
    const box = await figure.button("Watch it get shorter").boundingBox();
    for (let tap = 0; tap < 2; tap++)
      await page.touchscreen.tap(box.x + box.width - 20, box.y + 20);
    await expect(figure.button("Pause")).toBeVisible();
    expect(await figure.get("step")).toBe(1);
  });
});

test("nor does the second click of a double click", async ({ figure, page }) => {
  await page.goto(pageUrl);
  await figure.button("Watch it get shorter").dblclick({ position: { x: 200, y: 15 } });
  await expect(figure.button("Pause")).toBeVisible();
  expect(await figure.get("step")).toBe(1);
});
