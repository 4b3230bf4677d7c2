// Walks whole traces, at rest and in mid-motion, and fails on text that overlaps, is cut off, or
// covers a path, on different edges that coincide, and on a screen that does not fit its window.

import { examples, expect, still, test } from "./figure.mjs";
import { coincidences, faults } from "./legibility.mjs";
import { randomWord } from "./support.mjs";

test.use(still);

const hardCases = [
  { word: randomWord(1, 200), p: 2 },
  { word: randomWord(2, 200), p: 3 },
  { word: "(a^9 t)^60 a t^-60", p: 7 },
  { word: "(a t)^1000 a t^-1000", p: 2 },
  { word: "a^170 t a^-60 T a t^2 a^26 t a", p: 50 },
  { word: "t^-12 a t^3 a^3 t^9 a", p: 2 },
  { word: "t a T a^-3", p: 3 },
  { word: "a^3 T a T^4 a^5 t a", p: 2 },
  { word: "t^6 a t^-6 a^-1 t^-3 a t^4 a^-3 t a t^-2 a^9 t^2 a t^-1", p: 2 },
];

/** Changes the settings of the open page, which is quicker than opening another. */
function show(figure, settings) {
  return figure.element.evaluate(
    (_, hash) =>
      new Promise((resume) => {
        addEventListener("hashchange", () => requestAnimationFrame(() => setTimeout(resume)), {
          once: true,
        });
        location.hash = hash;
      }),
    `${new URLSearchParams(settings)}`,
  );
}

for (const [width, height] of [
  [1280, 720],
  [600, 800],
  [390, 844],
  [844, 390],
  [640, 360],
]) {
  test.describe(`at ${width}x${height}`, () => {
    test.use({ viewport: { width, height } });

    for (const detail of ["plain", "paper"]) {
      test(`traces in the ${detail} detail`, async ({ figure }) => {
        test.slow();
        await figure.open({ detail });
        for (const { word, p } of [...examples, ...hardCases]) {
          await show(figure, { word, p, detail });
          const found = await figure.element.evaluate(faults, { steps: 24, moments: 14 });
          expect.soft(found, `${word.slice(0, 60)}, p = ${p}`).toEqual([]);
        }
      });
    }

    test("the reasons", async ({ figure }) => {
      test.slow();
      await figure.open();
      const steps = ["start", "step1", "step3.1", "step3.2", "step7", "part2", "level.2", "result"];
      for (const word of [examples[0].word, hardCases.at(-1).word]) {
        for (const [at, why] of steps.flatMap((at) => ["true", "2", "3"].map((why) => [at, why]))) {
          await show(figure, { word, at, why });
          const found = await figure.element.evaluate(faults, {});
          expect.soft(found, `${word}, ${at}, ${why}`).toEqual([]);
        }
      }
    });

    test("the opening picture, Try, Explore and the tour", async ({ figure }) => {
      await figure.open();
      expect.soft(await figure.element.evaluate(faults, {})).toEqual([]);
      const topics = ["sheets", "distance", "geodesics", "two-words", "growth", "cost"];
      const exhibits = topics.flatMap((topic) =>
        [2, 3, 5].map((p) => ({ mode: "explore", topic, p, word2: "a t^3" })),
      );
      for (const settings of [
        ...exhibits,
        { mode: "try" },
        { mode: "try", moves: "tat" },
        { mode: "tour" },
      ]) {
        await show(figure, settings);
        const found = await figure.element.evaluate(faults, {
          steps: settings.mode === "tour" ? 6 : 0,
        });
        expect.soft(found, JSON.stringify(settings)).toEqual([]);
      }
    });
  });
}

for (const [width, height] of [
  [1280, 720],
  [390, 844],
]) {
  test(`no two different edges are drawn on each other at ${width}x${height}`, async ({
    figure,
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await figure.open();
    const words = [
      { word: "a^13 t a^-7 t^-1 a^9 t a^4", p: 5 },
      ...[2, 3, 5, 2, 3, 5].map((p, seed) => ({ word: randomWord(seed, 20 + 8 * seed), p })),
    ];
    let looked = 0;
    for (const [settings, at] of words.flatMap((it) =>
      ["start", "step3.2"].map((at) => [it, at]),
    )) {
      await show(figure, { ...settings, at });
      const found = await figure.element.evaluate(coincidences);
      expect.soft(found ?? [], `${settings.word}, p = ${settings.p}, ${at}`).toEqual([]);
      looked += found ? 1 : 0;
    }
    expect(looked).toBeGreaterThan(10);
  });
}

test("the check notices edges that coincide", async ({ figure }) => {
  // Sixty levels leave rows too low for any side wall.
  await figure.open({ word: "t^60 a t a^2 T a^-1 t a^2", view: "all-levels" });
  expect(await figure.element.evaluate(coincidences)).not.toEqual([]);
});

test("a phone shows the relation and the whole opening word", async ({ figure, page }) => {
  for (const width of [320, 390]) {
    await page.setViewportSize({ width, height: 720 });
    await figure.open();
    for (const part of [".presentation", ".field.word"]) {
      const sizes = await page
        .locator(part)
        .evaluate((node) => [node.scrollWidth, node.clientWidth]);
      expect(sizes[1], part).toBeGreaterThan(100);
      expect(sizes[0], part).toBeLessThanOrEqual(sizes[1]);
    }
  }
});

test("the narrowest phone does not scroll sideways", async ({ figure, page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await figure.open();
  const [row, help] = await Promise.all(
    [".menus", ".menus > :last-child"].map((part) => page.locator(part).boundingBox()),
  );
  expect(help.x + help.width).toBeLessThanOrEqual(row.x + row.width + 0.5);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("every example is in view on a projector", async ({ figure, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await figure.open();
  await page.getByRole("button", { name: "Examples" }).click();
  const panel = page.getByRole("group", { name: "Examples" });
  expect(await panel.evaluate((node) => node.scrollHeight - node.clientHeight)).toBe(0);
});

test("a matrix breaks no number on a phone", async ({ figure, page }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await figure.open({ word: "a t^-9 a^3 t a^-1 t^3 a^5 t^-1", p: 10 });
  await page.getByRole("button", { name: "Details" }).click();
  const heights = await page
    .locator(".matrix .math")
    .evaluateAll((pieces) => pieces.map((piece) => piece.offsetHeight));
  expect(heights).toEqual(Array(6).fill(heights.at(-1)));
});

test("the check notices labels that collide, leave the picture or cover a path", async ({
  figure,
}) => {
  await figure.open({ at: "step3.1" });
  await figure.picture.evaluate((svg) => {
    const [first, second, third, fourth] = svg.querySelectorAll("text");
    for (const name of ["x", "y", "text-anchor"])
      second.setAttribute(name, first.getAttribute(name));
    third.setAttribute("x", "-50");
    const { cx, cy } = svg.querySelector("[data-label=S]");
    fourth.setAttribute("x", cx.baseVal.value + 16);
    fourth.setAttribute("y", cy.baseVal.value + 4);
  });
  const found = (await figure.element.evaluate(faults, {})).join();
  for (const fault of ["overlaps", "is cut off", "covers a path"]) expect(found).toContain(fault);
});

test("in a large window the type and List A grow with it", async ({ figure, page }) => {
  const sizes = async (width, height) => {
    await page.setViewportSize({ width, height });
    await figure.open({ at: "step3.2" });
    const parts = [page.locator(".headline"), figure.picture.getByText("start")];
    return Promise.all(parts.map(async (part) => (await part.boundingBox()).height));
  };
  const [small, large] = [await sizes(1280, 720), await sizes(2560, 1440)];
  for (const index of [0, 1]) expect(large[index] / small[index]).toBeGreaterThan(1.7);
});

test("in forced colours the track, the chosen mode and the switch still show", async ({
  figure,
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active" });
  await figure.open({ at: "level.1" });
  const backgrounds = await Promise.all(
    [".app", ".track", ".fill", "[aria-pressed=true]", ".switch"].map((part) =>
      page
        .locator(part)
        .first()
        .evaluate((node) => getComputedStyle(node).backgroundColor),
    ),
  );
  const [paper, track, fill, chosen, toggle] = backgrounds;
  for (const colour of [track, fill, chosen, toggle]) expect(colour).not.toBe(paper);
  expect(fill).not.toBe(track);
});

test("at every width the scrubber stays clear of the buttons", async ({ figure, page }) => {
  const crowding = async (transport) => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const boxes = (selector) =>
      [...transport.closest(".footer").querySelectorAll(selector)]
        .filter((node) => node.checkVisibility())
        .map((node) => node.getBoundingClientRect());
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const [parts, buttons] = [boxes(".track, .name"), boxes("button, select")];
    if (parts.some((part) => part.right > innerWidth)) return "leaves the window";
    if (parts.some((part) => buttons.some((button) => meet(part, button)))) return "meets a button";
    const [[play], [extras]] = [boxes(".play"), boxes(".extras")];
    return extras?.top >= play.bottom && !transport.closest(".narrow") ? "wraps" : undefined;
  };
  for (const settings of [{ at: "step3.2" }, { mode: "try", topic: "predict" }]) {
    await figure.open(settings);
    for (const height of [800, 390]) {
      for (let width = 320; width <= 1200; width += 20) {
        await page.setViewportSize({ width, height });
        const found = await page.locator(".transport").evaluate(crowding);
        expect.soft(found, `${JSON.stringify(settings)}, ${width}x${height}`).toBeUndefined();
      }
    }
  }
});
