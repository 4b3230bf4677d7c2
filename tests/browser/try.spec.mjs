import { expect, OPENING, still, test } from "./figure.mjs";

test.use(still);

test("a walk by keys, with undo, arrives and is told where it first went wrong", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "a^8", mode: "try" });
  const [up, right, down] = ["ArrowUp", "ArrowRight", "ArrowDown"];
  for (const key of [up, down, "Backspace", right, down, right, right, up, right, right, down])
    await page.keyboard.press(key);
  await expect(figure.caption).toContainText("You arrived in 9 moves. The best is 6.");
  await expect(figure.caption).toContainText("first went wrong at move 3");
});

test("a hint names every move that gets closer, and tapping them gives a geodesic", async ({
  figure,
}) => {
  await figure.open({ word: "a^8", mode: "try" });
  const tap = (letter) =>
    figure.picture
      .locator('text[font-size="16"]')
      .getByText(letter, { exact: true })
      .first()
      .click({ force: true });
  await figure.press("Hint");
  await expect(figure.caption).toContainText("Hint: t gets you closer");
  await figure.press("Up: t", "Hint");
  await expect(figure.caption).toContainText("Hint: a or t gets you closer");
  for (const letter of "aaaa") await tap(letter);
  await figure.press("Down: t⁻¹");
  await expect(figure.caption).toContainText("You arrived in 6 moves. No path is shorter!");
});

test("Predict is answered by pointing, and draws where a wrong arrow leads", async ({
  figure,
  page,
}) => {
  const predict = { mode: "try", topic: "predict" };
  const pointAt = async (text) => {
    const { x, y } = await figure.picture.getByText(text, { exact: true }).last().boundingBox();
    await page.mouse.click(x + 4, y - 30);
  };
  await figure.open({ ...predict, word: OPENING, at: "step3.1" });
  await figure.press("Step forward");
  await expect(figure.caption).toContainText("the arrow from column 7");
  await pointAt("10");
  await expect(figure.caption).toContainText(/goes to column 3.*at column 10, the path misses E/);
  await expect(figure.picture).toContainText("ends here");
  await figure.press("Continue");
  await expect(page.getByText("Walk the orange stretch elsewhere")).toBeVisible();

  await figure.open({ ...predict, word: "a t a t a^2 t", p: 3, at: "part2" });
  await figure.press("Play");
  await expect(figure.picture).toContainText("??");
  const corner = await figure.point("d1");
  await page.mouse.click(corner.x, corner.y);
  await expect(figure.caption).toContainText(/Correct.*1\+1=2/);

  await figure.open({ ...predict, word: "a t", p: 5, at: "level.1" });
  await figure.press("Step forward", "The left one");
  await expect(figure.caption).toContainText(/Not quite.*costs 5 up its own side, but only 3/);
  await expect(figure.picture).toContainText("from below: 5");
});

test("Predict's score stays on one line of a phone", async ({ figure, page }) => {
  await figure.open({ mode: "try", topic: "predict", word: OPENING, at: "top", question: 0 });
  const score = figure.caption.getByText("0 of 1 so far");
  const lines = (element) => {
    const text = new Range();
    text.selectNodeContents(element);
    return text.getClientRects().length;
  };
  for (const width of [360, 390, 430]) {
    await page.setViewportSize({ width, height: 844 });
    await expect(page.locator(".app.narrow")).toBeVisible();
    expect(await score.evaluate(lines)).toBe(1);
  }
});

test("the tour goes from one brick to the algorithm, and can be skipped", async ({ figure }) => {
  await figure.open({ word: "a t", p: 7 });
  await figure.press("Examples", /Take the tour/);
  for (const headline of [
    "One brick",
    "into a wall",
    "is a path",
    "short cut",
    "more than one wall",
    "finds",
  ]) {
    await expect(figure.caption).toContainText(headline);
    await figure.press("Next");
  }
  await figure.press("Watch the algorithm");
  await expect(figure.button("Pause")).toBeVisible();
  expect(await figure.get("step")).toBe(0);
  await figure.press("Examples", /Take the tour/, "Skip the tour");
  await expect(figure.button("Play")).toBeVisible();
  await expect(figure.word).toHaveValue("a t");
  await expect(figure.p).toHaveValue("7");
});
