// Walks whole runs, and fails on text that overlaps, is cut off, or covers a path.

import { examples, expect, still, test } from "./figure.mjs";
import { randomWord } from "./support.mjs";

test.use(still);

/** Runs in the page. Returns what is wrong at up to `most` steps, spread over the run. */
function faults(element, most) {
  const root = element.shadowRoot;
  const svg = root.querySelector("svg.scene");
  const found = [];

  // A text's own box includes its line spacing, so take the box of its letters.
  const inked = (text) => {
    const { left, right } = text.getBoundingClientRect();
    const { d, f } = text.getScreenCTM();
    const [baseline, size] = [f + d * text.getAttribute("y"), d * text.getAttribute("font-size")];
    return {
      left: left + 0.5,
      right: right - 0.5,
      top: baseline - 0.75 * size,
      bottom: baseline + 0.12 * size,
      name: text.textContent,
    };
  };
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const within = (a, b) =>
    a.left >= b.left - 1 &&
    a.right <= b.right + 1 &&
    a.top >= b.top - 1 &&
    a.bottom <= b.bottom + 1;

  const count = Math.min(most, element.stepCount);
  for (let index = 0; index < count; index++) {
    if (most > 1)
      element.step = Math.round((index * (element.stepCount - 1)) / Math.max(1, count - 1));
    const report = (what) => found.push(`step ${element.step}: ${what}`);
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll("text")].map(inked);
    for (const [place, box] of boxes.entries()) {
      if (!within(box, frame)) report(`“${box.name}” is cut off`);
      const other = boxes.slice(0, place).find((other) => overlap(box, other));
      if (other) report(`“${box.name}” overlaps “${other.name}”`);
    }

    const paths = [
      ...svg.querySelectorAll('path[stroke="var(--word)"], path[stroke="var(--geodesic)"]'),
    ];
    const toScene = svg.getScreenCTM().inverse();
    for (const box of boxes.filter(({ name }) => /^([SEU]|d[12] = \d+)$/.test(name))) {
      for (let x = box.left; x <= box.right; x += 2) {
        const column = [0, 0.25, 0.5, 0.75, 1].map((share) =>
          new DOMPoint(x, box.top + share * (box.bottom - box.top)).matrixTransform(toScene),
        );
        if (!column.some((at) => paths.some((path) => path.isPointInStroke(at)))) continue;
        report(`“${box.name}” covers a path`);
        break;
      }
    }

    const [words, caption] = [".words", ".caption"].map((part) =>
      root.querySelector(part).getBoundingClientRect(),
    );
    const room = Number.parseFloat(getComputedStyle(root.querySelector(".caption")).minHeight);
    if (caption.height > room + 1 || words.right > innerWidth)
      report("the caption outgrows its room");
  }
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || (innerWidth >= 600 && scrollHeight > innerHeight))
    found.push("the page scrolls");
  return found;
}

const hardCases = [
  { title: "200 random letters", word: randomWord(1, 200), p: 2 },
  { title: "200 random letters, p = 3", word: randomWord(2, 200), p: 3 },
  { title: "60 levels", word: "(a^9 t)^60 a t^-60", p: 7 },
  { title: "1,000 levels", word: "(a t)^1000 a t^-1000", p: 2 },
  { title: "p = 50", word: "a^170 t a^-60 T a t^2 a^26 t a", p: 50 },
  { title: "negative levels", word: "t^-12 a t^3 a^3 t^9 a", p: 2 },
  { title: "the identity", word: "t a T a^-3", p: 3 },
  { title: "a negative t-exponent", word: "a^3 T a T^4 a^5 t a", p: 2 },
];

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 600, height: 800 },
  { width: 360, height: 740 },
]) {
  test.describe(`at ${viewport.width} px`, () => {
    test.use({ viewport });

    for (const { title, word, p } of [...examples, ...hardCases]) {
      test(title, async ({ figure }) => {
        await figure.open({ word, p });
        expect(await figure.element.evaluate(faults, 100)).toEqual([]);
      });
    }

    test("Try, Explore and the tour", async ({ figure }) => {
      const topics = ["sheets", "distance", "geodesics", "two-words", "growth"];
      const shows = topics.flatMap((topic) =>
        [2, 3, 5].map((p) => ({ mode: "explore", topic, p, word2: "a t^3" })),
      );
      for (const settings of [...shows, { mode: "try", moves: "tat" }, { mode: "tour" }]) {
        await figure.open(settings);
        const found = await figure.element.evaluate(faults, settings.mode === "tour" ? 6 : 1);
        expect.soft(found, JSON.stringify(settings)).toEqual([]);
      }
    });
  });
}

test("the check notices labels that collide or leave the picture", async ({ figure }) => {
  await figure.open({ at: "step3.1" });
  await figure.picture.evaluate((svg) => {
    const [first, second, third] = svg.querySelectorAll("text");
    for (const name of ["x", "y", "text-anchor"])
      second.setAttribute(name, first.getAttribute(name));
    third.setAttribute("x", "-50");
  });
  const found = (await figure.element.evaluate(faults, 1)).join();
  expect(found).toContain("overlaps");
  expect(found).toContain("is cut off");
});
