import { createRequire } from "node:module";
import { expect, still, test } from "./figure.mjs";
import { pageUrl } from "./support.mjs";

test.describe("at rest", () => {
  test.use(still);

  test("presenting at 1920x1080 sets all type at 24 px or more, and obeys a clicker", async ({
    figure,
    page,
  }) => {
    await page.setViewportSize({ width: 1920, height: 1080 });
    await figure.open({ at: "step3.2" });
    await figure.press("Present");
    await expect
      .poll(() => page.evaluate(() => document.fullscreenElement?.localName))
      .toBe("bs-geodesic");
    const smallest = () =>
      figure.element.evaluate(({ shadowRoot }) => {
        const hasText = (node) =>
          node.localName === "text" || [...node.childNodes].some((child) => child.nodeType === 3);
        const nodes = [
          ...shadowRoot.querySelectorAll(":not(tspan, sup, sub, sup *, sub *, .unseen)"),
        ];
        const size = (node) =>
          Number.parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
        return Math.min(
          ...nodes.filter((node) => hasText(node) && node.checkVisibility()).map(size),
        );
      });
    const first = await figure.get("step");
    for (const [key, step] of [
      ["PageDown", first + 1],
      ["ArrowRight", first + 2],
      ["PageUp", first + 1],
      ["End", (await figure.get("stepCount")) - 1],
      ["ArrowLeft", (await figure.get("stepCount")) - 2],
      ["Home", 0],
    ]) {
      await page.keyboard.press(key);
      expect(await figure.get("step")).toBe(step);
      expect(await smallest()).toBeGreaterThanOrEqual(23.95);
    }
    await page.keyboard.press("Space");
    await expect(figure.button("Pause")).toBeVisible();
    await page.keyboard.press("?");
    await expect(page.getByText("play or pause")).toBeVisible();
  });

  test("the theme follows the system unless it is set", async ({ figure, page }) => {
    const paper = () =>
      page.locator(".app").evaluate((app) => getComputedStyle(app).backgroundColor);
    await figure.open();
    const light = await paper();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await paper()).toBe("rgb(20, 23, 29)");
    await figure.press("Keys and theme", "Light");
    expect(await paper()).toBe(light);
  });

  test("with reduced motion a step arrives at once", async ({ figure }) => {
    await figure.open({ at: "step3.1" });
    const changes = await figure.element.evaluate(async ({ shadowRoot }) => {
      shadowRoot.querySelector('[aria-label="Step forward"]').click();
      const picture = shadowRoot.querySelector("svg.scene");
      const arrived = picture.innerHTML;
      await new Promise((resume) => setTimeout(resume, 200));
      return picture.innerHTML !== arrived || picture.getAnimations().length > 0;
    });
    expect(changes).toBe(false);
    await expect(figure.caption).toContainText("stretch elsewhere");
  });

  test("the URL holds the state, with no history for steps, and brings it back", async ({
    figure,
    page,
  }) => {
    await figure.open({ word: "a" });
    await figure.type(figure.word, "a^(3+4) t");
    await figure.type(figure.p, "3");
    const entries = await page.evaluate(() => history.length);
    for (let step = 0; step < 3; step++) await figure.press("Step forward");
    await expect
      .poll(() => page.url().split("#")[1])
      .toBe("word=a^%283%2B4%29+t&p=3&at=step5.1&view=auto&mode=watch");
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await page.reload();
    await expect(figure.caption).toContainText("only climbs");
    await page.evaluate(() => location.assign("#word=a^8&at=result"));
    await expect(figure.caption).toContainText("geodesic, takes 6 steps");
  });

  test("an unknown step or view is named, and the word still shows", async ({ figure, page }) => {
    await page.goto(`${pageUrl}?word=a^8&at=step9.1`);
    await expect(figure.alert).toContainText("no step “step9.1”");
    await figure.open({ word: "a^8", view: "sideways" });
    await expect(figure.alert).toContainText("choose auto, true-scale, all-levels");
    expect((await figure.get("result")).length).toBe(6);
  });

  test("the keyboard alone reaches an example and plays it", async ({ figure, page }) => {
    await figure.open();
    const tabTo = async (control) => {
      for (let presses = 0; presses < 40; presses++) {
        if (await control.evaluate((node) => node.matches(":focus")))
          return page.keyboard.press("Enter");
        await page.keyboard.press("Tab");
      }
      throw new Error("Tab never reached the control");
    };
    for (const name of ["Examples", /How high/]) await tabTo(figure.button(name));
    await page.keyboard.press("End");
    await expect(page.locator("[aria-live=polite]")).toContainText("geodesic, takes 6 steps");
    await expect(figure.picture).toHaveAccessibleName(/path of 6 edges.*t a⁴ t⁻¹/);
  });

  for (const theme of ["light", "dark"]) {
    test(`axe finds nothing in any mode in the ${theme} theme`, async ({ figure, page }) => {
      test.slow();
      for (const [settings, ...presses] of [
        [{}, "Examples"],
        [{ detail: "paper", at: "step3.2" }, "Outline", "Scale and zoom"],
        [{ at: "level.2" }, "Share"],
        [{ at: "step3.2" }, "Present", "Keys and theme"],
        [{ word: "a^(2^90)" }, "Details"],
        [{ word: "a ?" }],
        [{ controls: "minimal" }],
        [{ at: "result" }],
        [{ at: "result" }, "Why is nothing shorter?"],
        [{ mode: "tour" }],
        [{ mode: "try" }, "Hint"],
        [{ mode: "try", topic: "predict", at: "step3.1" }, "Step forward"],
        ...["sheets", "distance", "geodesics", "two-words", "growth", "cost"].map((topic) => [
          { mode: "explore", topic },
        ]),
      ]) {
        await figure.open({ ...settings, theme });
        await figure.press(...presses);
        await page.addScriptTag({
          path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
        });
        const { violations } = await page.evaluate(() => axe.run());
        const found = violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        );
        expect.soft(found, JSON.stringify(settings)).toEqual([]);
      }
    });
  }
});

test("a paused page asks for no frames and sets no timers", async ({ figure, page }) => {
  await figure.open();
  await figure.press("Watch it get shorter", "Pause");
  await page.mouse.move(0, 0);
  const calls = await page.evaluate(async () => {
    const wait = setTimeout.bind(window);
    await new Promise((resume) => wait(resume, 600));
    let calls = 0;
    window.requestAnimationFrame = window.setTimeout = () => calls++;
    await new Promise((resume) => wait(resume, 1200));
    return calls;
  });
  expect(calls).toBe(0);
});
