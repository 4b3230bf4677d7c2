// What is offered when the run has ended.

import { expect, OPENING, still, test } from "./figure.mjs";

const AT_END = { word: OPENING, at: "result" };
const offers = (page) => page.getByRole("group", { name: "What next" });

test("they wait for the last motion to end", async ({ figure, page }) => {
  await page.clock.install();
  await figure.open(AT_END);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("PageUp");
  await page.clock.runFor(8000);
  await page.keyboard.press("PageDown");
  await page.clock.runFor(100);
  await expect(offers(page)).toBeHidden();
  await page.clock.runFor(8000);
  await expect(offers(page)).toBeVisible();
});

test.describe("without motion", () => {
  test.use(still);

  for (const [width, height] of [
    [1280, 720],
    [844, 390],
    [390, 844],
  ]) {
    for (const way of [[], ["Present"]]) {
      test(`they replace the caption's buttons at ${width}x${height} ${way}`, async ({
        figure,
        page,
      }) => {
        await page.setViewportSize({ width, height });
        await figure.open({ word: OPENING, at: "top" });
        await figure.press(...way);
        const box = await figure.picture.boundingBox();
        await page.keyboard.press("End");
        const buttons = page.locator(".caption").getByRole("button");
        await expect(buttons).toHaveText([
          "Why is nothing shorter?",
          "By hand",
          "Your own word",
          ...(width > 1000 ? ["The chapter"] : []),
        ]);
        for (const button of await buttons.all()) await expect(button).toBeInViewport({ ratio: 1 });
        expect(await figure.picture.boundingBox()).toEqual(box);
        await figure.press("Step back");
        await expect(offers(page)).toBeHidden();
      });
    }
  }

  test("one opens the reason, and one selects the word", async ({ figure, page }) => {
    await figure.open(AT_END);
    await figure.press("Why is nothing shorter?");
    await expect(figure.caption).toContainText("nothing shorter");
    await expect(offers(page)).toBeHidden();
    await figure.press("Back to the run");
    await expect(figure.button("Why is nothing shorter?")).toBeFocused();
    await figure.press("Your own word");
    await page.keyboard.type("a^9\n");
    await expect(figure.word).toHaveValue("a^9");
    await expect(offers(page)).toBeHidden();
  });

  test("a lesson, Predict, a range and a compact figure offer nothing", async ({
    figure,
    page,
  }) => {
    for (const settings of [
      { deck: "word=a^8&at=result" },
      { ...AT_END, mode: "try", topic: "predict" },
      { word: OPENING, at: "top", to: "top" },
      { ...AT_END, controls: "compact" },
    ]) {
      await figure.open(settings);
      await expect(figure.button("Why?")).toBeVisible();
      await expect(offers(page)).toBeHidden();
    }
  });
});
