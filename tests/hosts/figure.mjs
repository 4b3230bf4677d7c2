// What a reader does with the figure of a^8, whichever host shows it.

import { test as base, expect } from "@playwright/test";

export const RESULT = { geodesic: "t a^4 t^-1", length: 6 };

/** Fails a test on any uncaught error, and keeps the host's own CDN requests on the machine. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.route(
      (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
});

export class Figure {
  /** @param scope a page or a frame locator that holds one element */
  constructor(scope) {
    this.element = scope.locator("bs-geodesic");
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  step() {
    return this.element.evaluate((element) => element.step);
  }

  async expectStep(step) {
    await expect.poll(() => this.step()).toBe(step);
  }

  async jumpTo(end) {
    await this.element.evaluate((element, end) => {
      element.step = end === "last" ? element.stepCount - 1 : 0;
    }, end);
  }

  /** Clicks the picture, as a presenter does to give it the keys. */
  async focus() {
    const picture = this.element.locator("svg:has([data-label=S])").first();
    await picture.click({ position: { x: 8, y: 8 } });
  }

  /** The figure is drawn, fits its column, has the answer and obeys its buttons. */
  async expectToWork() {
    for (const label of ["S", "E"]) {
      await expect(this.element.locator(`[data-label=${label}]`).first()).toBeVisible();
    }
    const { result, overhang } = await this.element.evaluate(async (element) => {
      await element.ready;
      const width = Math.max(element.offsetWidth, element.scrollWidth);
      return { result: element.result, overhang: width - element.parentElement.clientWidth };
    });
    expect(result).toEqual(RESULT);
    expect(overhang).toBeLessThanOrEqual(1);

    await this.button("Step forward").click();
    await this.expectStep(1);
    await this.button("Step back").click();
    await this.expectStep(0);
    await this.button("Play").click();
    await expect.poll(() => this.step()).toBeGreaterThan(1);
    await this.button("Pause").click();
  }

  /** Two presses go forward and one comes back. */
  async expectKeysToStep(forward = "ArrowRight", back = "ArrowLeft") {
    await this.jumpTo("first");
    await this.focus();
    for (const [key, step] of [
      [forward, 1],
      [forward, 2],
      [back, 1],
    ]) {
      await this.element.page().keyboard.press(key);
      await this.expectStep(step);
    }
  }
}
