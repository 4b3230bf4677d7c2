// How the beats of a reason are timed, stepped through and stilled.

import { expect, OPENING, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";
import { timeline } from "./timeline.mjs";

const ASKED = { word: OPENING, at: "result", why: "true" };
const pips = (page, which = "i") => page.locator(`.reason .pips ${which}`);

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`each beat is read before it moves (motion: ${reducedMotion})`, async ({ figure, page }) => {
    await page.emulateMedia({ reducedMotion });
    const settings = { word: OPENING, at: "level.2" };
    const told = await timeline(figure, page, settings, 60, "Why?");
    expect(told.length).toBeGreaterThan(1);
    await expect(pips(page, ".done")).toHaveCount(told.length);
    await expect(pips(page)).toHaveCount(told.length);
    for (const [index, { text, came, moved }] of told.entries()) {
      const [due, left] = [text.split(/\s+/).length / 4, told[index + 1]?.came ?? Infinity];
      expect(left - came, text).toBeGreaterThan(due - 0.15);
      expect((moved ?? left) - came, text).toBeGreaterThan(due / 2);
    }
    await figure.press("Show it again");
    await expect(figure.caption).toHaveText(told[0].text);
  });
}

test("without captions it moves at once", async ({ figure, page }) => {
  const settings = { ...ASKED, at: "level.2", controls: "minimal" };
  const told = await timeline(figure, page, settings, 30, "Show it again");
  expect(told.length).toBeGreaterThan(1);
  for (const { text, came, moved } of told) expect(moved - came, text).toBeLessThan(1);
});

test("scrolled away, or printed, it shows its last beat", async ({ page }) => {
  const element = '<bs-geodesic word="a^8" why controls="compact"></bs-geodesic>';
  await openHost(page, `${SCRIPT}${element}<div style="height: 3000px"></div>`);
  const ahead = pips(page, "i:not(.done)");
  await expect(ahead.first()).toBeAttached();
  await page.evaluate(() => scrollTo(0, 2000));
  await expect(ahead).toHaveCount(0, { timeout: 2500 });
  await page.evaluate(() => scrollTo(0, 0));
  await expect(ahead.first()).toBeAttached();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await ahead.count()).toBe(0);
});

test.describe("without motion", () => {
  test.use(still);

  test("buttons and keys take over from the timer", async ({ figure, page }) => {
    await page.clock.install();
    await figure.open(ASKED);
    const done = pips(page, ".done");
    await expect(figure.button("Step back")).toBeDisabled();
    await figure.press("Step forward");
    await expect(done).toHaveCount(2);
    await page.keyboard.press("ArrowLeft");
    await page.clock.runFor(30_000);
    await expect(done).toHaveCount(1);
    await page.keyboard.press("PageDown");
    await figure.press("Step back");
    await expect(done).toHaveCount(1);
    await page.keyboard.press("PageUp");
    await expect(figure.button("Why?")).toBeVisible();
  });

  test("after the last beat, a clicker goes on in the lesson", async ({ figure, page }) => {
    await figure.open({ deck: "word=a^8&from=result&why=true;word=a^9" });
    const count = await pips(page).count();
    for (let beat = 1; beat < count; beat++) await page.keyboard.press("PageDown");
    await expect(pips(page, ".done")).toHaveCount(count);
    await expect(figure.button("Step forward")).toBeDisabled();
    await page.keyboard.press("PageDown");
    await expect(figure.word).toHaveValue("a^9");
  });

  test("its words are darker and larger than a caption's", async ({ figure, page }) => {
    const type = (part) =>
      page.locator(part).evaluate((text) => {
        const { color, fontSize } = getComputedStyle(text);
        return { color, size: Number.parseFloat(fontSize) };
      });
    await figure.open({ word: OPENING, at: "top" });
    const caption = await type(".body");
    await figure.press("Why?");
    const [headline, body] = [await type(".headline"), await type(".body")];
    expect(body.color).toBe(headline.color);
    expect(body.size).toBeGreaterThan(caption.size);
  });
});
