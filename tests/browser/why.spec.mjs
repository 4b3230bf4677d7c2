// The Why button and the chart of cost.

import { expect, OPENING, still, test } from "./figure.mjs";

test("Why pauses a motion, moves its own picture, and gives the same place back", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "step3.1" });
  await figure.press("Play");
  await expect(figure.caption).toContainText("in pieces", { timeout: 15_000 });
  await figure.press("Pause");
  await page.mouse.move(0, 0);
  const [drawing, caption] = [await figure.picture.textContent(), await figure.caption.innerText()];

  await figure.press("Why?");
  await expect(figure.button("Back to the run")).toBeFocused();
  await figure.press("Step forward");
  await expect(figure.caption).toContainText("stretch goes 2 right and the blue one 2 right");
  await expect(figure.picture).not.toContainText("4 right");
  await figure.press("Step forward");
  await expect(figure.picture).toContainText("4 right", { timeout: 10_000 });
  await expect(page).toHaveURL(/why=true/);
  await page.keyboard.press("Escape");
  await expect(figure.button("Why?")).toBeFocused();
  expect([await figure.picture.textContent(), await figure.caption.innerText()]).toEqual([
    drawing,
    caption,
  ]);
  await expect(page).not.toHaveURL(/why/);

  await figure.press("Play", "Why?", "Back to the run");
  await expect(figure.button("Play")).toBeVisible();
});

test.describe("without motion", () => {
  test.use(still);

  test("a link opens a reason, which leads to the step's others", async ({ figure }) => {
    await figure.open({ word: OPENING, at: "result", why: "", detail: "paper" });
    expect(await figure.finishReason()).toMatch(
      /Why is nothing shorter.*In the paper: the proof for type PN/,
    );
    expect((await figure.download("SVG")).toString()).toContain("too high to pay");
    await figure.press("Share", "Does a search agree?");
    expect(await figure.finishReason()).toContain("first touches E at 8");
    await figure.press("Why is the time linear?");
    await figure.finishReason();
    await expect(figure.picture).toContainText("Elder’s machine, counted");
  });

  test("the clicker and a new word both close the reason", async ({ figure, page }) => {
    await figure.open({ word: OPENING, at: "part2", why: "true" });
    await figure.finishReason();
    await page.keyboard.press("PageDown");
    await expect(figure.button("Why?")).toBeVisible();
    await page.keyboard.press("w");
    await expect(figure.caption).toContainText("Why are two corners enough?");
    await figure.type(figure.word, "a^9");
    await expect(figure.button("Why?")).toBeVisible();
  });

  test("an array is counted in the reason, and not over List A", async ({ figure }) => {
    await figure.open({ word: OPENING, at: "step3.2" });
    await expect(figure.picture).toContainText("List A");
    await expect(figure.picture).not.toContainText(/array/);
    await figure.press("Why?", "Why move arrows instead of letters?");
    expect(await figure.finishReason()).toMatch(/array shifts.*4 letters.*moves 3 arrows/);
  });

  test("Cost follows its family and its slider, and keeps both in the link", async ({
    figure,
    page,
  }) => {
    await figure.open({ mode: "explore", topic: "cost", family: "flat", letters: 10 });
    await expect(figure.caption).toContainText(/On 10 letters.*search would visit 711 /);
    await figure.press("Hill");
    await page.getByRole("slider", { name: "Letters" }).press("End");
    await expect(figure.caption).toContainText(
      /On 10,000 letters.*plain array would need \d\d,\d{3},\d{3}\b/,
    );
    await expect(page).toHaveURL(/family=hill&letters=10000/);
    await figure.open({ mode: "explore", topic: "cost", family: "spiral" });
    await expect(figure.alert).toContainText("choose hill, random, stairs, flat");
  });

  test("a figure can be the list alone, or the sheet alone under its caption", async ({
    figure,
  }) => {
    const sheet = figure.picture.locator("[data-label=S]");
    await figure.open({ at: "step3.2", show: "list", controls: "minimal" });
    await expect(figure.picture).toContainText("List A");
    await expect(sheet).toHaveCount(0);
    await figure.open({ at: "step3.2", show: "sheet", controls: "compact" });
    await expect(figure.picture).not.toContainText("List A");
    await expect(sheet).toHaveCount(1);
    await expect(figure.word).toBeHidden();
    expect((await figure.caption.boundingBox()).width).toBeGreaterThan(300);
  });
});
