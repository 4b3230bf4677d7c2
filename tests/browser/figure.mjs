// The built page as a test sees it. An unexpected error, uncaught or on the console, fails the test.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { pageUrl } from "./support.mjs";

export { expect };

export const examples = JSON.parse(
  readFileSync(new URL("../../www/src/controls/menus/examples.json", import.meta.url)),
);

export const OPENING = examples[0].word;
export const LIST_A = examples[1].word;

export class Figure {
  constructor(page, element = page.locator("bs-geodesic").first()) {
    this.page = page;
    this.element = element;
    this.picture = element.locator("svg.scene");
    this.caption = element.locator("[aria-live=polite]");
    this.alert = element.getByRole("alert");
    this.word = element.getByRole("textbox", { name: "Word", exact: true });
    this.p = element.getByRole("textbox", { name: "p", exact: true });
  }

  async open(settings = {}) {
    await this.page.goto("about:blank");
    await this.page.goto(`${pageUrl}#${new URLSearchParams(settings)}`);
    await this.ready();
  }

  ready() {
    return this.element.evaluate((element) => element.ready);
  }

  get(property) {
    return this.element.evaluate((element, property) => element[property], property);
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: typeof name === "string" });
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  /** Steps to the last beat of the open reason, and returns the words of every beat on the way. */
  async finishReason() {
    const told = [await this.caption.textContent()];
    while (await this.button("Step forward").isEnabled()) {
      await this.press("Step forward");
      told.push(await this.caption.textContent());
    }
    return told.join(" ");
  }

  /** Sets the element's own `step`, counting back from the end if it is negative. */
  seek(step) {
    return this.element.evaluate((element, step) => {
      element.step = step < 0 ? element.stepCount + step : step;
    }, step);
  }

  async type(field, text) {
    await field.fill(text);
    await field.press("Enter");
  }

  /** The centre of a labelled point, in page pixels. */
  point(label) {
    return this.picture.locator(`[data-label="${label}"]`).evaluate((dot) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  }

  drawing() {
    return this.picture.innerHTML();
  }

  /** The bytes of a file that a button of the Share menu saves. */
  async download(name) {
    if (!(await this.button(name).isVisible())) await this.press("Share");
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFileSync(await file.path());
  }
}

export const test = base.extend({
  /** A test pushes a pattern for each error that it causes, in order. No other error may occur. */
  expectedErrors: [
    async ({ page }, use) => {
      const [errors, expected] = [[], []];
      page.on("pageerror", (error) => errors.push(`${error.message}\n${error.stack}`));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await use(expected);
      await expect.poll(() => errors).toEqual(expected.map((text) => expect.stringMatching(text)));
    },
    { auto: true },
  ],
  figure: ({ page }, use) => use(new Figure(page)),
});

export const still = { contextOptions: { reducedMotion: "reduce" } };
