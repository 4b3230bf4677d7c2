// Lessons in a lecturer's own words: making them, sharing them and letting them play.

import { readFileSync } from "node:fs";
import { expect, Figure, still, test } from "./figure.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

const THREE = "title=A&word=a&to=start;title=B&word=t&to=start;title=C&word=a t&to=start";
const slideLine = (figure) => figure.element.getByRole("group", { name: "Slide of the lesson" });
const slides = (figure) => figure.element.locator(".slides li");

test("typed words show at once, become slides, and stay text", async ({ figure, page }) => {
  await figure.open({ word: "a^8" });
  await figure.press("Teach");
  const words = figure.element.getByRole("textbox", { name: "Your own words" });
  await words.fill("Normal form\n$t a^{-1}$ <img src=x>");
  await expect(figure.caption).toHaveText("Normal form t a−1 <img src=x>");
  await expect(figure.caption.locator("sup")).toHaveText("−1");
  await figure.press("Teach", "Teach", "Add to lesson");
  await words.fill("A definition\n- $x_1$ first");
  await figure.element.getByRole("checkbox", { name: "Words alone" }).check();
  await figure.press("Add to lesson", "Teach");
  await expect(figure.caption).toContainText("How few will do?");

  await figure.press("Present");
  await expect(figure.caption).toContainText("Normal form");
  await page.keyboard.press("ArrowRight");
  await expect(figure.picture).toContainText("A definition");
  await expect(figure.word).toBeHidden();
});

test("a caption shows on a figure with no controls, and in its SVG", async ({ figure }) => {
  await figure.open({ paths: "a^8", controls: "none", caption: "Mine" });
  expect((await figure.caption.boundingBox()).height).toBeGreaterThan(10);
  await figure.open({ paths: "a^8", caption: "Mine" });
  expect(`${await figure.download("SVG")}`).toContain(">Mine<");
});

test("after a lesson is built, Share gives the lesson", async ({ figure, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await figure.open({ word: "a^8" });
  await figure.press("Teach", "Use the ready twenty-minute lesson", "Share", "Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(`${link}).`);
  await expect(slideLine(figure)).toContainText("1 of 8");
  await expect(figure.alert).toHaveText("");
});

test("a double click adds or removes one slide, and Undo brings it back", async ({ figure }) => {
  await figure.open({ deck: THREE });
  await figure.press("Teach");
  await figure.button("Remove: A").dblclick();
  await expect(slides(figure)).toHaveText(["1. B", "2. C"]);
  await expect(slideLine(figure)).toContainText("1 of 2");
  await figure.press("Undo");
  await figure.button("Add to lesson").dblclick();
  await expect(slides(figure)).toHaveCount(4);
});

test("no file is made of a picture whose word cannot be read", async ({ figure }) => {
  await figure.open({ word: "a^8" });
  await figure.type(figure.word, "a q");
  await figure.press("Share");
  for (const name of ["SVG", "PNG", "TikZ", "Copy TikZ", "Beamer", "GIF"]) {
    await figure.press("Copy element");
    await figure.press(name);
    await expect(figure.element.getByText("mend this first")).toBeVisible();
  }
});

test("a saved page plays by itself, shows how far it is, and pauses", async ({ figure, page }, {
  outputDir,
}) => {
  await figure.open({ deck: THREE });
  await figure.press("Teach");
  await figure.element.getByRole("checkbox", { name: /play by themselves/ }).check();
  const [file] = await Promise.all([page.waitForEvent("download"), figure.press("Save as HTML")]);
  await file.saveAs(`${outputDir}/lesson.html`);
  expect(readFileSync(`${outputDir}/lesson.html`, "utf8")).toContain('autoplay="lesson"');
  await page.clock.install();
  await page.goto(`file://${outputDir}/lesson.html`);
  await figure.ready();
  await page.clock.runFor(9000);
  await figure.press("Pause the lesson");
  await page.clock.runFor(60_000);
  await expect(slideLine(figure)).toContainText("2 of 3");
  await expect(slideLine(figure).getByRole("progressbar")).toHaveJSProperty("value", 1 / 3);
  await figure.press("Let the lesson play");
  await page.clock.runFor(60_000);
  await expect(figure.picture).toContainText("The end");
});

test("a playing lesson can be paused with compact controls too", async ({ figure }) => {
  await figure.open({ deck: THREE, controls: "compact", autoplay: "lesson" });
  await figure.press("Pause the lesson", "Next slide");
  await expect(slideLine(figure)).toContainText("2 of 3");
});

test("the next slide's button stays under the finger, whatever the titles", async ({
  figure,
  page,
}) => {
  const deck = ["A", "A title that is far too long for the line of a phone", "Middling"]
    .map((title) => `title=${title}&word=a&to=start`)
    .join(";");
  for (const width of [390, 700, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await figure.open({ deck });
    await figure.press("Present");
    const next = slideLine(figure).getByRole("button", { name: "Next slide" });
    await expect(figure.element.getByRole("button", { name: "Exit" })).toBeVisible();
    const { x, y } = await next.boundingBox();
    for (const slide of [2, 3]) {
      await page.mouse.click(x + 8, y + 8);
      await expect(slideLine(figure)).toContainText(`${slide} of 3`);
    }
    await figure.press("Exit");
  }
});

test("a slider that was dragged does not keep the clicker", async ({ figure, page }) => {
  await figure.open({ deck: "word=a^8&mode=explore&topic=sheets;word=t" });
  await figure.element.getByRole("slider", { name: "Turn" }).click();
  await page.keyboard.press("ArrowRight");
  await expect(slideLine(figure)).toContainText("2 of 2");
});

test("an iframe keeps the keys at its end, where the host is no slide show", async ({ page }) => {
  await page.goto(pageUrl.replace("index.html", "THIRD-PARTY-NOTICES.txt"));
  await page.setContent(
    `<iframe width="900" height="600" src="${pageUrl}#word=a^8&at=result"></iframe>`,
  );
  const figure = new Figure(page, page.frameLocator("iframe").locator("bs-geodesic"));
  await figure.caption.click();
  for (const key of ["ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  expect(await figure.get("step")).toBeLessThan((await figure.get("stepCount")) - 1);
});
