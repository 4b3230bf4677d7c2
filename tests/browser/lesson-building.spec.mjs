// Building a lesson as a new user would, and sending it as a link.

import { expect, OPENING, still, test } from "./figure.mjs";

test.use({ ...still, permissions: ["clipboard-read", "clipboard-write"] });

const slideLine = (page) => page.getByRole("group", { name: "Slide of the lesson" });
const status = (page) => page.locator(".panel .status");

/** Opens the first slide, and returns the caption at each press of a clicker until the last screen. */
async function clickThrough(figure, page) {
  await figure.press("Present the lesson");
  const seen = [];
  for (let press = 0; press < 60; press++) {
    const shown = `${await slideLine(page).textContent()} ${await figure.caption.textContent()}`;
    if (shown.includes("That was the last slide")) return seen;
    seen.push(shown);
    await page.keyboard.press("PageDown");
  }
  throw new Error("the lesson does not end");
}

async function copiedLink(figure, page) {
  await figure.press("Copy link");
  await expect(status(page)).toContainText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a slide is the picture on the screen, unless a range is asked for", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "level.1" });
  const caption = await figure.caption.textContent();
  await figure.press("Teach", "Add to lesson");
  expect(await clickThrough(figure, page)).toEqual([expect.stringContaining(caption)]);
});

test("a reason makes a slide of that reason alone", async ({ figure, page }) => {
  await figure.open({ word: OPENING, why: "true" });
  await figure.press("Teach", "Add to lesson");
  await expect(page.getByRole("listitem")).toHaveText(["1. Why is climbing shorter?"]);
  expect(await clickThrough(figure, page)).toHaveLength(2);
  expect(await figure.get("step")).toBe(0);
});

test("a slide that is added on a step's first beat plays that step's beats", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "step3.1" });
  await figure.press("Step forward", "Teach", "Add to lesson");
  const seen = (await clickThrough(figure, page)).join();
  for (const beat of ["It starts and ends on level", "Arrows swing", "now spell 11"])
    expect(seen).toContain(beat);
});

test("a slide can be renamed, given another range on the track, and given another word", async ({
  figure,
  page,
}) => {
  await figure.open({ deck: "title=One&word=a^8&from=start&to=step1;title=Two&word=a^9" });
  await figure.press("Teach", "Edit: One");
  await expect(page.getByLabel("Last step")).toHaveValue("2");
  await page.keyboard.type("First");
  const track = await page.locator(".lesson .range-track").boundingBox();
  const handle = track.x + 21 + (track.width - 28) / ((await figure.get("stepCount")) - 1);
  await page.mouse.move(handle, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width, track.y + track.height / 2);
  await page.mouse.up();
  await expect(page.locator(".lesson .step-range")).toContainText("A shortest path");
  await expect(figure.caption).toContainText("A shortest path");

  await figure.type(figure.word, "a^12");
  await figure.press("Teach", "Save slide 1");
  await expect(page.getByRole("listitem")).toHaveText(["1. First", "2. Two"]);
  expect(decodeURIComponent(await copiedLink(figure, page))).toMatch(
    /title=First&word=a\^12&.*from=start&to=result/,
  );
});

test("a lesson ends, whatever its last slide is", async ({ figure, page }) => {
  for (const last of [
    "mode=explore&topic=geodesics&word=a^5 T a t",
    "mode=explore&topic=geodesics&p=3&word=(a t)^300 a t^-300",
    "mode=tour",
  ]) {
    await figure.open({ deck: `title=Last&${last}` });
    await figure.press("Teach");
    expect((await clickThrough(figure, page)).length, last).toBeLessThan(15);
  }
});

test("the ready lesson says that it comes after one's own slides", async ({ figure, page }) => {
  await figure.open({ deck: "title=Mine&word=a^8" });
  await figure.press("Teach", "Add the ready twenty-minute lesson after these");
  await expect(status(page)).toHaveText("The ready lesson is slides 2 to 9, after your own.");
});

test("the menu fits a phone with its range open", async ({ figure, page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await figure.open({ deck: "title=Mine&word=a^8" });
  await figure.press("Teach", "Edit: Mine");
  const panel = page.getByRole("group", { name: "Teach", exact: true });
  expect(await panel.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
});

test("Present shows the relation", async ({ figure, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await figure.open({ deck: "title=Mine&word=a^8" });
  await figure.press("Present");
  await expect(page.locator(".presentation")).toBeVisible();
});

test("a link that is cut says so, and keeps only its whole slides", async ({ figure, page }) => {
  await figure.open();
  await figure.press("Teach", "Use the ready twenty-minute lesson");
  const link = await copiedLink(figure, page);
  expect(new URL(link).hash).toMatch(/^#slides=8&/);
  const semicolons = [...link.matchAll(/%3B/g)].map(({ index }) => index);
  for (const [length, whole] of [
    [link.length, 8],
    [link.length - 12, 7],
    [semicolons[3] + 50, 3],
    [semicolons[2] + 3, 2],
    [semicolons[0] + 20, 0],
  ]) {
    await page.goto("about:blank");
    await page.goto(link.slice(0, length));
    await figure.ready();
    await expect(figure.alert).toHaveText(whole < 8 ? new RegExp(`only ${whole} of its 8`) : "");
    if (whole > 0) await expect(slideLine(page)).toContainText(`1 of ${whole}`);
  }
  await figure.open({ slides: 2, deck: "word=a^8;word=a^9" });
  await expect(figure.alert).toBeEmpty();
  await figure.open({ slides: 3, deck: "word=a^8;word=a^" });
  await expect(figure.alert).toContainText("only 1 of its 3");
});

test("a long link comes with advice, and an oversized lesson is refused", async ({
  figure,
  page,
}) => {
  await figure.open({ deck: "word=a^8;".repeat(200) });
  await figure.press("Teach");
  await copiedLink(figure, page);
  await expect(status(page)).toContainText("Save as HTML is safer");
  for (const [slides, message] of [
    [50_000, "100,000 characters, and the limit is 60,000"],
    [20_000, "20,000 slides, and the limit is 2,000"],
  ]) {
    await figure.open({ deck: "a;".repeat(slides) });
    await expect(figure.alert).toContainText(message);
    await figure.press("Teach");
    await expect(page.getByRole("listitem")).toHaveCount(0);
  }
});

test("a Beamer title has its powers and signs, and what is left out is named", async ({
  figure,
  page,
}) => {
  await figure.open({ deck: "title=Why is a^8 ≠ a t^-1? 群&word=a&to=start" });
  await figure.press("Teach");
  expect(`${await figure.download("Beamer")}`).toMatch(/a\$\{\}\^\{8\}\$ \$\\neq/);
  await expect(status(page)).toContainText("the frames leave them out: 群");
});
