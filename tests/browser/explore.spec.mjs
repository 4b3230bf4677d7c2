import { expect, still, test } from "./figure.mjs";

test.use(still);

const explore = (topic, more) => ({ mode: "explore", topic, ...more });

test("a drag or the slider turns the sheet into a tree", async ({ figure, page }) => {
  await figure.open(explore("sheets", { word: "a^8", angle: 0 }));
  const gap = async () => (await figure.point("E")).x - (await figure.point("S")).x;
  const faceOn = await gap();
  await page.mouse.move(400, 200);
  await page.mouse.down();
  await page.mouse.move(800, 200);
  await page.mouse.up();
  expect(await gap()).toBeLessThan(0.7 * faceOn);
  expect(await gap()).toBeGreaterThan(0.2 * faceOn);
  // S and E lie on one line, which is one node of the tree.
  await page.getByRole("slider", { name: "Turn" }).fill("90");
  expect(await figure.point("E")).toEqual(await figure.point("S"));
});

test("a path is dotted behind a wall in front, and only there", async ({ figure }) => {
  const dotted = figure.picture.locator('path[stroke="var(--geodesic)"][stroke-dasharray^="0.1"]');
  await figure.open(explore("sheets", { word: "a t^2 a t a T a T a T a t a" }));
  await expect(dotted).toHaveCount(1);
  await figure.open(explore("sheets", { word: "t a^3" }));
  await expect(dotted).toHaveCount(0);
});

test("vertices are numbered by distance, the ball grows, and E can be dragged and watched", async ({
  figure,
  page,
}) => {
  await figure.open(explore("distance", { word: "a^8" }));
  const [start, end] = [await figure.point("S"), await figure.point("E")];
  const numbers = await figure.picture.locator("text").evaluateAll(
    (texts, { start, end }) => {
      const isOnRow = ({ x, y, width, height }) =>
        Math.abs(y + height / 2 - start.y) < 4 && x + width > start.x && x < end.x;
      return texts
        .filter((text) => isOnRow(text.getBoundingClientRect()))
        .map((text) => text.textContent);
    },
    { start, end },
  );
  expect(numbers.join(" ")).toBe("0 1 2 3 4 5 5 6 6");

  const rim = figure.picture.locator('circle[fill="var(--word)"][r="10.5"]');
  await page.getByRole("slider", { name: "Radius" }).fill("1");
  await expect(rim).toHaveCount(4);

  await page.mouse.move(end.x, end.y);
  await page.mouse.down();
  await page.mouse.move(start.x + ((end.x - start.x) * 12) / 8, start.y);
  await expect(figure.caption).toContainText("E is 7 steps from S, at x = 12 on level 0");
  await page.mouse.up();
  await figure.press("Watch the way there");
  await expect(figure.word).toHaveValue("a^12");
  await expect(figure.button("Pause")).toBeVisible();
});

test("the first dead end is marked", async ({ figure, page }) => {
  await figure.open(explore("distance"));
  await figure.press("A dead end");
  await expect(figure.caption).toContainText(
    "E is 8 steps from S, at x = 11/2 on level 0. It is a dead end",
  );
  const isMarked = await figure.picture.evaluate((svg) => {
    const { cx, cy } = svg.querySelector("[data-label=E]");
    return svg
      .querySelector('path[stroke="var(--cancel)"]')
      .isPointInFill(new DOMPoint(cx.baseVal.value, cy.baseVal.value));
  });
  expect(isMarked).toBe(true);
  await page.keyboard.press("ArrowLeft");
  await expect(figure.caption).toContainText("E is 7 steps from S, at x = 9/2");
});

test("every geodesic is counted and stepped through in order", async ({ figure }) => {
  await figure.open(explore("geodesics", { word: "a^5 T a t" }));
  await expect(figure.caption).toContainText("14 shortest paths, or geodesics, of 8 letters");
  await expect(figure.picture).toHaveAccessibleName(/a⁵ t⁻¹ a t picked out/);
  await figure.press("Next");
  await expect(figure.picture).toHaveAccessibleName(/a⁴ t⁻¹ a t a picked out/);
  await figure.press("Previous", "Previous");
  await expect(figure.caption).toContainText("number 14");
  await figure.open(explore("geodesics", { word: "(a t)^3333 a t^-3333", p: 3 }));
  await expect(figure.caption).toContainText(/about \d\.\d\d × 10\d+ shortest paths.*only some/);
});

test("two words are compared, and the example's triangle gets fatter", async ({ figure, page }) => {
  await figure.open(explore("two-words", { word: "t a" }));
  const second = page.getByRole("textbox", { name: "Second word" });
  await figure.type(second, "a^2 t");
  await expect(figure.caption).toContainText("the same element");
  await figure.type(second, "t a^4");
  await expect(figure.caption).toContainText("3 steps apart");
  await figure.type(second, "t (a");
  await expect(figure.alert).toContainText("of the second word");

  await figure.press("Fat triangle");
  const fatness = async () =>
    Number(/vertex is at least (\d+)/.exec(await figure.caption.textContent())[1]);
  const thin = await fatness();
  await figure.press(/Fatter/, /Fatter/, /Fatter/);
  expect(await fatness()).toBe(thin + 3);
});

test("growth is tabulated to radius 100, and too much is refused", async ({ figure, page }) => {
  await figure.open(explore("growth", { radius: 100 }));
  await expect(page.getByRole("row")).toHaveCount(102);
  await expect(page.getByRole("row").nth(15)).toHaveText(/^1417,.?5061\.7275$/);
  await figure.open(explore("growth", { radius: 100_000 }));
  await expect(figure.alert).toContainText("1,000");
});
