// What a lecturer does: a lesson, Present, the textbook's relation, and Back and Forward.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Figure, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

const slideLine = (page) => page.getByRole("group", { name: "Slide of the lesson" });
const inHash = (page, name) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name);

async function add(figure, title, steps) {
  await figure.press("Teach");
  await figure.element.getByRole("textbox", { name: "Title" }).fill(title);
  if (steps) await figure.element.getByLabel("A range of steps").check();
  if (steps) await figure.element.getByLabel("First step").fill(steps[0]);
  if (steps) await figure.element.getByLabel("Last step").fill(steps[1]);
  await figure.press("Add to lesson");
  await figure.page.keyboard.press("Escape");
}

test("a lesson is collected, reordered, saved and walked with a clicker", async ({
  figure,
  page,
}, info) => {
  const awkward = 'Eight; "a^8" & <b>100%</b>';
  await figure.open({ word: "a^8", detail: "paper" });
  await add(figure, awkward, ["1", "2"]);
  await figure.type(figure.word, "t a");
  await add(figure, "Spare");
  await figure.press("Explore");
  await add(figure, "Sheets");
  await figure.press("Teach", "Remove: Spare", "Move up: Sheets");
  await expect(page.getByRole("listitem")).toHaveText(["1. Sheets", `2. ${awkward}`]);

  const beamer = `${await figure.download("Beamer")}`;
  expect(beamer.match(/\\begin\{frame\}/g)).toHaveLength(3);
  expect(beamer).toContain("100\\%");
  writeFileSync(info.outputPath("lesson.html"), await figure.download("Save as HTML"));
  await page.goto(pathToFileURL(info.outputPath("lesson.html")).href);

  await figure.press("Present");
  await expect(slideLine(page)).toContainText("Sheets1 of 2");
  await page.keyboard.press("PageDown");
  await expect(slideLine(page)).toContainText(`${awkward}2 of 2`);
  await expect(figure.word).toHaveValue("a^8");
  await expect(page.getByRole("switch")).toBeChecked();
  for (const key of ["PageDown", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await expect(figure.picture).toContainText("The end");
  await page.keyboard.press("PageUp");
  expect(await figure.get("step")).toBe(1);
  for (const key of ["PageUp", "PageUp"]) await page.keyboard.press(key);
  await expect(slideLine(page)).toContainText("1 of 2");
  await expect(figure.word).toHaveValue("t a");
});

test("the ready lesson goes from end to end on one key, in the lecturer's letters", async ({
  figure,
  page,
}) => {
  test.slow();
  await figure.open({ word: "x", relation: "y^-1 x y = x^3" });
  await figure.press("Teach", "Use the ready twenty-minute lesson");
  expect(`${await figure.download("Beamer")}`.match(/\\section/g)).toHaveLength(8);
  await figure.press("Present the lesson");
  const seen = new Set();
  for (let press = 0; press < 150 && seen.size < 8; press++) {
    const { slide, fault, letters } = await figure.element.evaluate(({ shadowRoot: root }) => ({
      slide: root.querySelector(".slide-line").textContent,
      fault: root.querySelector(".fault").textContent,
      letters: [...root.querySelectorAll(".caption i, svg [font-style=italic]")].map(
        (node) => node.textContent,
      ),
    }));
    seen.add(slide);
    expect(fault).toBe("");
    expect(
      letters.filter((letter) => /^[at]$/.test(letter)),
      slide,
    ).toEqual([]);
    await page.keyboard.press("PageDown");
  }
  expect(seen.size).toBe(8);
});

test("a lesson can be written by hand, for an element or a link", async ({ figure, page }) => {
  const deck = "\n  title=One&word=a^8&to=start\n  #title=Two&word=a^9&p=3&at=result\n";
  await figure.open({ deck, slide: "2" });
  expect(await figure.get("result")).toEqual({ geodesic: "t a^3 t^-1", length: 5 });
  await figure.open({ deck, slide: "3" });
  await expect(figure.alert).toContainText("the number of a slide");

  const { figure: embedded } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic deck="${deck}"></bs-geodesic>`,
  );
  await expect(slideLine(page)).toContainText("One");
  await embedded.element.evaluate((element) => element.setAttribute("slide", "2"));
  await expect(embedded.p).toHaveValue("3");
});

for (const [width, height] of [
  [1920, 1080],
  [1024, 768],
]) {
  test(`Present at ${width}x${height} takes a word, and is mostly picture`, async ({
    figure,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await figure.open({ deck: "title=A title of some length&word=a^8&from=step2.1" });
    await figure.press("Present");
    await figure.type(figure.word, "a^12");
    await page.keyboard.press("ArrowRight");
    expect([await figure.get("step"), (await figure.get("result")).length]).toEqual([1, 7]);
    await expect(figure.alert).toBeEmpty();
    await expect(figure.button("Exit")).toBeVisible();
    expect((await figure.picture.boundingBox()).height).toBeGreaterThan(0.68 * height);
    const size = await page
      .locator(".body")
      .evaluate((body) => Number.parseFloat(getComputedStyle(body).fontSize));
    expect(size).toBeGreaterThan(height / 36);
  });
}

test("with no full screen, Present fills the window from inside a transformed box", async ({
  page,
}) => {
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  const slide = '<div style="transform: scale(0.5)"><bs-geodesic word="a^8"></bs-geodesic></div>';
  const { figure } = await openHost(page, SCRIPT + slide);
  await figure.press("Present");
  await expect
    .poll(() => page.locator(".app").boundingBox())
    .toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  await page.keyboard.press("PageDown");
  expect(await figure.get("step")).toBe(1);
  await page.keyboard.press("Escape");
  await expect(figure.button("Present")).toBeVisible();
  expect((await page.locator(".app").boundingBox()).width).toBeLessThan(700);
});

test("a change of relation translates the word, and the examples keep it", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "(a t)^3 t^-(2^2) a^p", at: "part2" });
  const [step, { length }] = [await figure.get("step"), await figure.get("result")];
  await page.locator(".presentation").click({ force: true });
  await page.getByTitle("a^-1 b a = b^p").click();
  await expect(figure.word).toHaveValue("(b a^-1)^3 a^(2^2) b^p");
  expect([await figure.get("step"), (await figure.get("result")).length]).toEqual([step, length]);

  const relation = page.getByRole("textbox", { name: "Relation" });
  await figure.type(relation, "b a b^-1 = ");
  await expect(figure.alert).not.toBeEmpty();
  await figure.type(relation, "b a b^-1 = a^3");
  await expect(figure.alert).toBeEmpty();
  await expect(figure.word).toHaveValue("(a b)^3 b^-(2^2) a^p");
  await expect(figure.p).toHaveValue("3");

  await figure.press("Examples", /The paper’s bricks/);
  await expect(figure.word).toHaveValue("a^2 b a b a^2 b");
  await expect(page.locator(".presentation")).toHaveText("⟨a, b | b a b−1 = a4⟩");
  await figure.type(figure.p, "5");
  await expect(figure.alert).toBeEmpty();
  await figure.press("Explore", "Two words", "Fat triangle", "Fatter (n = 3)");
  await expect(figure.word).toHaveValue("b^4 a b^-4");
});

test("a word that was typed before its relation is left as it is", async ({ figure, page }) => {
  await figure.open({ word: "y x^4 y^-1" });
  await figure.press("Details");
  await figure.type(page.getByRole("textbox", { name: "Relation" }), "y x y^-1 = x^2");
  expect(await figure.get("result")).toEqual({ geodesic: "y x^4 y^-1", length: 6 });
});

test("Back and Forward undo and redo examples, words and modes", async ({ figure, page }) => {
  await page.goto(pageUrl);
  await figure.press("Examples", /How high/);
  await figure.seek(2);
  await figure.type(figure.word, "t a");
  await figure.press("Try");
  await page.goBack();
  await expect(figure.button("Watch")).toHaveAttribute("aria-pressed", "true");
  await page.goBack();
  await expect(figure.word).toHaveValue("a^8");
  expect(await figure.get("step")).toBe(2);
  await page.goBack();
  await expect(figure.button("Watch it get shorter")).toBeVisible();
  for (let presses = 0; presses < 3; presses++) await page.goForward();
  await expect(figure.button("Hint")).toBeVisible();
  expect(inHash(page, "word")).toBe("t a");
});

test("an embedded figure adds nothing to its host's history", async ({ page }) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic></bs-geodesic><iframe src="index.html" width="900" height="600"></iframe>`,
  );
  const before = await page.evaluate(() => [history.length, location.href]);
  for (const each of [
    figure,
    new Figure(page, page.frameLocator("iframe").locator("bs-geodesic")),
  ]) {
    await each.type(each.word, "a^5");
    await each.press("Try");
  }
  await expect.poll(() => page.frames()[1].url()).toContain("mode=try");
  expect(await page.evaluate(() => [history.length, location.href])).toEqual(before);
});
