// The opening picture, beats, the two details, and the time that a caption is given.

import { expect, LIST_A, OPENING, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";
import { pageUrl, randomWord } from "./support.mjs";
import { timeline } from "./timeline.mjs";

const words = (figure) => figure.element.locator("[part=caption]");

test.describe("at rest", () => {
  test.use(still);

  test("a bare page asks one question, and offers two ways on", async ({ figure, page }) => {
    await page.goto(pageUrl);
    await expect(figure.word).toHaveValue(OPENING);
    await expect(words(figure)).toContainText("takes 13 steps. How few will do?");
    await expect(figure.button("Play")).toHaveCount(0);
    await expect(figure.picture).not.toContainText("List A");
    await page.waitForTimeout(500);
    expect(page.url()).toBe(pageUrl);
    await figure.press("Watch it get shorter");
    await expect(figure.button("Pause")).toBeVisible();
    await figure.open();
    await figure.press("Try it yourself");
    await expect(words(figure)).toContainText("Walk from");
  });

  test("a link or an element with no word keeps the List A example", async ({ figure, page }) => {
    await figure.open({ theme: "dark" });
    await expect(figure.word).toHaveValue(LIST_A);
    await expect(figure.button("Play")).toBeVisible();
    await openHost(page, `${SCRIPT}<bs-geodesic></bs-geodesic>`);
    await expect(figure.word).toHaveValue(LIST_A);
  });

  test("Next, Back and a clicker go beat by beat, within one step", async ({ figure, page }) => {
    await figure.open({ word: OPENING, at: "step3.1" });
    const before = await figure.get("step");
    const seen = async () => [
      await figure.get("step"),
      await words(figure).textContent(),
      await figure.picture.textContent(),
    ];
    const forwards = [await seen()];
    for (let beat = 0; beat < 5; beat++) {
      await (beat % 2 ? page.keyboard.press("PageDown") : figure.press("Step forward"));
      forwards.push(await seen());
    }
    expect(forwards.map(([step]) => step - before)).toEqual([0, 1, 1, 1, 1, 1]);
    expect(new Set(forwards.map(([, caption]) => caption)).size).toBe(6);
    expect(forwards[3][1]).toContain("Number 2 marks this arrow");
    for (const expected of forwards.slice(0, -1).reverse()) {
      await page.keyboard.press("PageUp");
      expect(await seen()).toEqual(expected);
    }
  });

  test("Follow the paper changes the words and the lists, but not the step", async ({
    figure,
    page,
  }) => {
    await figure.open({ at: "step3.2" });
    const step = await figure.get("step");
    await expect(page.locator(".caption")).not.toContainText("Step 3");
    await expect(figure.picture).not.toContainText("t-exp");
    await page.getByRole("switch", { name: "Follow the paper" }).click();
    await expect(words(figure)).toContainText("Step 3, Case 2");
    await expect(figure.picture).toContainText(/List B.*t-exp/);
    expect(await figure.get("step")).toBe(step);
    await expect.poll(() => page.url()).toContain("detail=paper");
  });
});

test("Play gives new words a quarter of a second each, mostly before the motion", async ({
  figure,
  page,
}) => {
  test.slow();
  const told = await timeline(figure, page, {}, 240, "Watch it get shorter");
  expect(told.at(-4).text).toContain("geodesic, takes 8 steps");
  expect(told.at(-1).text).toContain("what the second corner is for");
  await expect(figure.button("Play")).toBeVisible();
  const heard = new Set();
  for (const [index, { text, came, moved }] of told.slice(0, -1).entries()) {
    const wording = text.replace(/[\d−+=]|s\b/g, "");
    if (heard.has(wording)) continue;
    heard.add(wording);
    const [due, left] = [text.split(/\s+/).length / 4, told[index + 1].came];
    expect(left - came, text).toBeGreaterThan(due - 0.15);
    expect((moved ?? left) - came, text).toBeGreaterThan(due / 2);
  }
  expect(heard.size).toBeGreaterThan(18);
});

test("a long word gets through its repeats quickly", async ({ figure, page }) => {
  await timeline(figure, page, { word: randomWord(1, 400) }, 90);
  expect(await figure.get("step")).toBeGreaterThan(60);
});

test("a brisk step can be replayed in beats, even at the start of a range", async ({
  figure,
  page,
}) => {
  const told = await timeline(
    figure,
    page,
    { word: OPENING, from: "step7.2" },
    50,
    "Replay slowly",
  );
  expect(told.map(({ text }) => /three arrows|Number \d/.exec(text)?.[0])).toEqual([
    undefined,
    "Number 1",
    "Number 2",
    "three arrows",
    undefined,
  ]);
  await expect(figure.button("Play")).toBeVisible();
  await expect
    .poll(async () => {
      await page.clock.runFor(400);
      return page.url();
    })
    .toContain("at=step7.2");
});

test("the switch to all levels bends the wall rather than cutting to it", async ({
  figure,
  page,
}) => {
  await page.clock.install();
  await figure.open({ word: "t^3 a t^-3 a", view: "true-scale" });
  await page.clock.pauseAt(Date.now() + 60_000);
  const places = [(await figure.point("E")).x];
  await page.keyboard.press("v");
  for (let frame = 0; frame < 4; frame++) {
    await page.clock.runFor(360);
    places.push((await figure.point("E")).x);
  }
  expect(new Set(places).size).toBe(5);
  await expect(words(figure)).toContainText("own scale");
});
