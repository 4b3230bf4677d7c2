import { expect, OPENING, still, test } from "./figure.mjs";
import { randomWord } from "./support.mjs";

test("type a word, play it to the end, and step back", async ({ figure, page }) => {
  await figure.open({ word: "" });
  await figure.type(figure.word, "t^3 a t^-3");
  await page.getByLabel("Speed").selectOption("16");
  await figure.press("Play");
  await expect(figure.caption).toContainText("geodesic, takes 6 steps", {
    timeout: 20_000,
  });
  await expect(figure.button("Play")).toBeVisible();
  const [last, result] = [await figure.get("step"), await figure.get("result")];
  expect(last).toBe((await figure.get("stepCount")) - 1);
  expect(["t a^4 t^-1", "t^2 a^2 t^-2"]).toContain(result.geodesic);
  expect(result.length).toBe(6);
  await figure.press("Step back");
  expect(await figure.get("step")).toBe(last - 1);
  await expect(figure.caption).toContainText("What if");
});

test("the labels sit on the paper's vertices", async ({ figure }) => {
  // In BS(1,4), a² t a t ends at x = 6, and its brick's other corner is at −10.
  await figure.open({ word: "a^2 t a t a^-1", p: 4, at: "level.1" });
  const place = async (label, unit) => {
    const [start, at] = [await figure.point("S"), await figure.point(label)];
    return { x: (at.x - start.x) / unit.x, level: (start.y - at.y) / unit.y };
  };
  const measure = async (x, level) => {
    const [start, u] = [await figure.point("S"), await figure.point("U")];
    return { x: (u.x - start.x) / x, y: (start.y - u.y) / level };
  };
  const near = (x, level) => ({ x: expect.closeTo(x, 1), level: expect.closeTo(level, 1) });
  expect(await place("d2", await measure(2, 1))).toEqual(near(-2, 1));

  await figure.open({ word: "a^2 t a t a^-1", p: 4, at: "level.2" });
  const unit = await measure(6, 2);
  expect(await place("d1", unit)).toEqual(near(6, 2));
  expect(await place("d2", unit)).toEqual(near(-10, 2));
  expect(await place("E", unit)).toEqual(near(-10, 2));
  for (const [name, cost] of [
    ["d1", "5"],
    ["d2", "6"],
  ]) {
    const { x, y } = await figure.point(name);
    const number = await figure.element.evaluate(
      ({ shadowRoot }, [x, y]) => shadowRoot.elementFromPoint(x, y).textContent,
      [x, y],
    );
    expect(number).toBe(cost);
  }
});

test("S and E stay pinned while one pointer swings, and its piece with it", async ({
  figure,
  page,
}) => {
  await page.clock.install();
  await figure.open({ word: OPENING, at: "step3.1" });
  await page.clock.pauseAt(Date.now() + 60_000);
  const ends = async () => [await figure.point("S"), await figure.point("E")];
  const bold = () =>
    figure.picture
      .locator('[stroke="var(--text)"], [stroke="var(--moving)"]')
      .and(page.locator('path[stroke-width="2.4"], path[stroke-width="6.5"]'))
      .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  const pinned = await ends();
  await figure.press("Step forward");
  await page.clock.runFor(3000);
  await figure.press("Step forward");
  const seen = [];
  for (const wait of [800, 200, 200]) {
    await page.clock.runFor(wait);
    expect(await ends()).toEqual(pinned);
    seen.push(await bold());
  }
  // One arc and the piece, each somewhere new every time.
  for (const paths of seen) expect(paths).toHaveLength(2);
  expect(new Set(seen.flat()).size).toBe(6);
});

test("the scrubber can rest in the middle of a motion", async ({ figure, page }) => {
  await figure.open({ word: "a^8" });
  const track = await page.locator(".track").first().boundingBox();
  const seen = new Map();
  await page.mouse.move(track.x, track.y);
  await page.mouse.down();
  for (let share = 0.05; share < 0.6; share += 0.02) {
    await page.mouse.move(track.x + share * track.width, track.y);
    const step = await figure.get("step");
    seen.set(step, (seen.get(step) ?? new Set()).add(await figure.drawing()));
  }
  expect(seen.get(2).size).toBeGreaterThan(4);
});

test.describe("at rest", () => {
  test.use(still);

  test("stepping back gives exactly the earlier picture", async ({ figure }) => {
    await figure.open({ at: "step3.1" });
    const shapes = () =>
      figure.picture.evaluate((svg) =>
        [...svg.children].map(
          (node) =>
            [...node.attributes].map(({ name, value }) => name + value).sort() + node.textContent,
        ),
      );
    const before = await shapes();
    await figure.press("Step forward");
    expect(await shapes()).not.toEqual(before);
    await figure.press("Step back");
    expect(await shapes()).toEqual(before);
  });

  for (const [field, text, message] of [
    ["word", "a t^) a", /Character \d+:/],
    ["word", "(a t)^(10^12)", /past 12,000,000 letters/],
    ["p", "1", /p cannot be 1.*from 2 to 1,000,000/],
    ["p", "1000001", /from 2 to 1,000,000/],
  ]) {
    test(`${field} = ${text} is explained, and the text and picture stay`, async ({ figure }) => {
      await figure.open({ word: "a^8", at: "step2.1" });
      const caption = await figure.caption.textContent();
      await figure.type(figure[field], text);
      await expect(figure.alert).toHaveText(message);
      await expect(figure[field]).toHaveValue(text);
      await expect(figure[field]).toHaveAttribute("aria-invalid", "true");
      await expect(figure.caption).toHaveText(caption);
      expect((await figure.get("result")).length).toBe(6);
    });
  }

  test("an error marks the character at fault", async ({ figure }) => {
    await figure.open();
    await figure.type(figure.word, "𝑎 t ? a");
    await expect(figure.alert.locator("mark")).toHaveText("?");
    await figure.type(figure.word, "a t a");
    await expect(figure.alert).toBeEmpty();
  });

  test("the empty word, a huge p and 10,000 letters all play", async ({ figure }) => {
    for (const [word, p, length] of [
      ["", 2, 0],
      ["a^5000 t a^-3", 1_000_000, 5004],
      ["(a t)^5000", 3, 10_000],
    ]) {
      await figure.open({ word, p });
      await figure.seek(-1);
      await expect(figure.caption).toContainText(
        `geodesic, takes ${length.toLocaleString("en")} steps`,
      );
    }
  });

  test("a word too long to animate still gets its answer and picture", async ({ figure }) => {
    await figure.open({ word: "a^(2^100)" });
    await expect(figure.caption).toContainText("too long to animate");
    await expect(figure.picture.locator("[data-label=E]")).toBeVisible();
    expect((await figure.get("result")).length).toBe(200);
  });

  test("ten million pasted letters are answered, abbreviated, and copied whole", async ({
    figure,
    page,
    context,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await figure.open({ word: "", p: 3 });
    await figure.word.evaluate((field) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "at".repeat(30_000) + "aA".repeat(4_970_000));
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    });
    await expect(figure.caption).toContainText("With 10,000,000 letters");
    await expect(figure.element.locator(".answer")).toContainText("…");
    await figure.press("Copy the whole geodesic");
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe("a t ".repeat(30_000).trim());
  });

  test("a relation sets the letters of answers, captions and pictures", async ({
    figure,
    page,
  }) => {
    await figure.open({ word: "x^9", relation: "y^-1 x y = x^3", at: "step2.1", detail: "paper" });
    await expect(page.getByRole("heading")).toHaveText("Shortest words in BS(1,3)");
    await expect(figure.caption).toContainText("x9 folds into y−1 x3 y");
    await expect(figure.picture).toContainText("y−1");
    expect((await figure.get("result")).geodesic).toBe("y^-1 x^3 y");
  });

  test("the page says how it read the word, and gives its other forms", async ({
    figure,
    page,
  }) => {
    await figure.open({ word: "a a t" });
    await expect(page.locator(".reading")).toBeHidden();
    await figure.word.focus();
    await expect(page.locator(".reading")).toBeVisible();
    await figure.open({ word: "a^t t" });
    await expect(page.locator(".reading")).toBeVisible();
    await expect(page.locator(".reading")).toContainText("t−1 a t");
    await figure.press("Details");
    await expect(page.getByRole("img", { name: "Top row 2, 1/2; bottom row 0, 1" })).toBeVisible();
    await expect(page.locator(".forms")).toContainText("z ↦ 2z + 1/2");
    await expect(page.locator(".forms")).toContainText("t−1 a t2");
  });

  test("a letter, its column and its edge light together", async ({ figure, page }) => {
    await figure.open({ word: "a t a T", at: "step1.1" });
    const lit = figure.picture.locator('[fill="var(--focus)"], [stroke="var(--focus)"]');
    const [start, end] = [await figure.point("S"), await figure.point("E")];
    const card = figure.picture.locator('rect[fill="var(--card)"]').nth(1);
    for (const point of [
      () => page.mouse.move(start.x + (end.x - start.x) / 6, start.y),
      () => card.hover({ force: true }),
      () =>
        figure.picture
          .locator('text[fill="var(--word)"]')
          .getByText("a", { exact: true })
          .first()
          .hover({ force: true }),
    ]) {
      await page.mouse.move(0, 0);
      await expect(lit).toHaveCount(0);
      await point();
      await expect(lit).toHaveCount(3);
      await expect(figure.element.locator(".unseen[role=status]")).toHaveText("Letter 1 of 4: a");
    }
    await page.mouse.move(end.x, end.y);
    await expect(figure.picture).toContainText("x = 3, level 0");
    await page.mouse.move(start.x + ((end.x - start.x) * 4) / 3, start.y);
    await expect(figure.picture).toContainText("x = 4, level 0");
  });

  test("the keyboard points at letters too, even in a word that was turned round", async ({
    figure,
    page,
  }) => {
    await figure.open({ word: "T a T" });
    for (const key of "]]") await page.keyboard.press(key);
    await expect(figure.element.locator(".unseen[role=status]")).toHaveText(
      "Letter 2 of 3: a, to x = 1/2, level −1",
    );
  });

  test("mouse, buttons and keys pan, zoom and reset", async ({ figure, page }) => {
    await figure.open({ word: "a^4" });
    const [start, end] = [await figure.point("S"), await figure.point("E")];
    await page.mouse.move(start.x, start.y - 50);
    await page.mouse.wheel(0, 100);
    await expect.poll(async () => (await figure.point("E")).x).toBeLessThan(end.x - 50);
    expect((await figure.point("S")).x).toBeCloseTo(start.x, 0);
    await figure.press("Scale and zoom", "Reset view");
    await page.mouse.move(start.x, start.y - 50);
    await page.mouse.down();
    await page.mouse.move(start.x + 40, start.y - 30);
    await page.mouse.up();
    expect(await figure.point("S")).toEqual({
      x: expect.closeTo(start.x + 40, 0),
      y: expect.closeTo(start.y + 20, 0),
    });
    for (const key of ["-", "Shift+ArrowLeft", "0"]) await page.keyboard.press(key);
    expect(await figure.point("E")).toEqual(end);
  });

  test("two fingers zoom", async ({ figure, page, context }) => {
    await figure.open({ word: "a^4" });
    const gap = async () => (await figure.point("E")).x - (await figure.point("S")).x;
    const [before, session] = [await gap(), await context.newCDPSession(page)];
    const touch = (type, reach) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [-1, 1].map((side) => ({ x: 560 + side * reach, y: 200 })),
      });
    await touch("touchStart", 200);
    for (const reach of [170, 130, 100]) await touch("touchMove", reach);
    await expect.poll(async () => (await gap()) / before).toBeCloseTo(0.5, 1);
  });

  test("the view can be overridden", async ({ figure, page }) => {
    await figure.open({ word: "(a t)^10 a t^-10", at: "level.6" });
    const marker = figure.picture.locator("[data-label=S][data-out-of-view]");
    await expect(marker).toHaveCount(1);
    await figure.press("Scale and zoom");
    await page.getByLabel("View", { exact: true }).selectOption("All levels");
    await expect(marker).toHaveCount(0);
  });

  test("the outline marks the current step and jumps to another", async ({ figure, page }) => {
    await figure.open({ at: "step3.2", detail: "paper" });
    await figure.press("Outline");
    await expect(page.locator("[aria-current]")).toHaveText("Step 3: remove detours2 of 3");
    await figure.press(/^Step 7/);
    await expect(figure.caption).toContainText("Step 7");
    await expect(figure.button(/Step 4/)).toContainText("not needed");
  });

  test("a long List A keeps its ends, and joins the columns between", async ({ figure }) => {
    await figure.open({ word: "(a t)^40 a T^40 a", at: "step6.1" });
    const column = (number) => figure.picture.getByText(number, { exact: true });
    for (const end of ["0", "122", "123"]) await expect(column(end).last()).toBeVisible();
    await expect(column(/^1–\d+$/)).toBeVisible();
    await expect(column("61")).toHaveCount(0);
  });

  test("examples and the random word load", async ({ figure }) => {
    await figure.open({ word: randomWord(1, 30) });
    await figure.press("Examples", /The paper’s bricks/);
    await expect(figure.p).toHaveValue("4");
    expect(await figure.get("result")).toEqual({ geodesic: "a^2 t a t a^2 t", length: 8 });
    await figure.press("Examples", /Random word/);
    await expect(figure.word).not.toHaveValue("a^2 t a t a^2 t");
    await expect(figure.alert).toBeEmpty();
  });
});
