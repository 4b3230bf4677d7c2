// The answer can be read whole and copied, and nothing of the page's own covers the picture.

import { expect, still, test } from "./figure.mjs";

test.use({ ...still, permissions: ["clipboard-read", "clipboard-write"] });

test("a long answer opens from a click on it, and copies whole", async ({ figure, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await figure.open({ word: "(a t a^2 t)^60 a t^-9", p: 5, at: "result" });
  await figure.picture.getByText("…").last().click({ force: true });
  const panel = figure.element.getByRole("group", { name: "Open or copy the answer" });
  await expect(panel).toBeInViewport({ ratio: 1 });
  await expect(panel).toContainText(/t−9$/);
  await figure.press("Copy");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    (await figure.get("result")).geodesic,
  );
  await page.keyboard.press("Escape");
  await expect(figure.button("Open or copy the answer")).toBeFocused();
  await figure.seek(0);
  await expect(figure.button("Open or copy the answer")).toBeHidden();
});

test("the reading of a word never covers the picture, and moves no control", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "a t^3 a" });
  const play = await figure.button("Play").boundingBox();
  await figure.word.click();
  const reading = await page.locator(".reading").boundingBox();
  await expect
    .poll(async () => (await figure.picture.boundingBox()).y)
    .toBeGreaterThanOrEqual(reading.y + reading.height);
  expect(await figure.button("Play").boundingBox()).toEqual(play);
});

test("an open lesson leaves the relation and the word in view", async ({ figure, page }) => {
  for (const width of [1100, 1280, 1920]) {
    await page.setViewportSize({ width, height: 720 });
    await figure.open({ deck: "title=A+long+title+for+the+first+slide&word=a^8;word=t" });
    await expect(page.locator(".presentation")).toBeVisible();
    expect((await figure.word.boundingBox()).width).toBeGreaterThan(100);
  }
});

test("no topic scrolls the page sideways in the smallest windows", async ({ figure, page }) => {
  for (const [width, height] of [
    [780, 360],
    [320, 568],
  ]) {
    await page.setViewportSize({ width, height });
    for (const topic of ["distance", "cost"]) {
      await figure.open({ word: "a^8", mode: "explore", topic });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expect(figure.picture).toContainText(topic === "cost" ? "tally" : "5");
    }
  }
});
