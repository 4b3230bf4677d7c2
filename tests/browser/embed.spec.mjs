import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Figure, still, test } from "./figure.mjs";
import { built, ORIGIN, openHost, SCRIPT } from "./host.mjs";
import { scriptUrl } from "./support.mjs";

test.use(still);

const A8 = '<bs-geodesic word="a^8" p="2"></bs-geodesic>';
const RESULT = { geodesic: "t a^4 t^-1", length: 6 };
const set = (figure, attributes) =>
  figure.element.evaluate((element, attributes) => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  }, attributes);

test("one script and one tag are enough, under a strict policy and with no request", async ({
  page,
}) => {
  const { figure, requests } = await openHost(page, SCRIPT + A8, {
    "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'",
  });
  await figure.ready();
  expect(await figure.get("result")).toEqual(RESULT);
  await expect(figure.button("Play")).toHaveCSS("background-color", "rgb(11, 97, 168)");
  expect(requests).toEqual(["notes", "bs-geodesic.js"]);
});

test("the host hears nothing of a word being typed", async ({ page }) => {
  const listen =
    "<script>heard = []; for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, () => heard.push(type))</script>";
  const { figure } = await openHost(page, SCRIPT + A8 + listen);
  await figure.word.clear();
  await figure.word.pressSequentially("t*a/t");
  await expect(figure.word).toHaveValue("t*a/t");
  expect(await page.evaluate(() => heard)).toEqual([]);
});

test("on a slide that has been left, a figure with the focus lets the clicker through", async ({
  page,
}) => {
  const listen = "<script>heard = []; onkeydown = ({ key }) => heard.push(key)</script>";
  const { figure } = await openHost(
    page,
    `${SCRIPT}<div class="reveal"><section>${A8}</section></div>${listen}`,
  );
  await figure.picture.click();
  await page.keyboard.press("PageDown");
  await page.locator("section").evaluate((slide) => slide.classList.add("past"));
  await page.keyboard.press("PageUp");
  expect([await figure.get("step"), await page.evaluate(() => heard)]).toEqual([1, ["PageUp"]]);
});

test("it works from a file", async ({ page, figure }, info) => {
  writeFileSync(info.outputPath("notes.html"), `<script src="${scriptUrl}"></script>${A8}`);
  await page.goto(pathToFileURL(info.outputPath("notes.html")).href);
  await figure.ready();
  expect(await figure.get("result")).toEqual(RESULT);
});

test("it works in a sandboxed frame and in srcdoc, and asks for its height", async ({ page }) => {
  const srcdoc = built("index.html").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const listen =
    "<script>heights = []; onmessage = ({ data }) => data.subject === 'lti.frameResize' && heights.push(data.height)</script>";
  const frame = (source) => `<iframe ${source} width="900" height="300"></iframe>`;
  await openHost(
    page,
    listen +
      frame('sandbox="allow-scripts" src="index.html#word=a^8"') +
      frame(`srcdoc="${srcdoc}"`),
  );
  for (const index of [0, 1]) {
    const figure = new Figure(page, page.frameLocator("iframe").nth(index).locator("bs-geodesic"));
    await figure.type(figure.word, "a^23");
    await figure.seek(-1);
    await expect(figure.caption).toContainText("10 steps, not 11");
  }
  const heights = await page.evaluate(() => heights);
  expect(heights).toHaveLength(2);
  for (const height of heights) expect(height).toBeGreaterThan(600);
});

test("where wasm is blocked it says so and keeps the author's fallback", async ({ page }) => {
  const { figure } = await openHost(page, `${SCRIPT}<bs-geodesic>A still picture</bs-geodesic>`, {
    "content-security-policy": "default-src 'self'",
  });
  await expect(figure.alert).toContainText("needs WebAssembly");
  await expect(page.getByText("A still picture")).toBeVisible();
  await expect(figure.ready()).rejects.toThrow();
});

test("every attribute can be changed live", async ({ page }) => {
  const { figure } = await openHost(page, SCRIPT + A8);
  await figure.ready();
  await set(figure, { word: "a^6", p: "3", at: "result" });
  await expect(figure.caption).toContainText("geodesic, takes 4 steps");
  await set(figure, { word: "a^(" });
  await expect(figure.alert).not.toBeEmpty();
  await expect(figure.caption).toContainText("geodesic, takes 4 steps");
  await set(figure, { relation: "b x b^-1 = x^3", word: "x^6" });
  expect((await figure.get("result")).geodesic).toBe("b x^2 b^-1");
  const before = await figure.drawing();
  await set(figure, { view: "all-levels" });
  expect(await figure.drawing()).not.toBe(before);
  await set(figure, { theme: "dark" });
  await expect(page.locator(".app")).toHaveCSS("color-scheme", "dark");
  await set(figure, { to: "part2", from: "step5.1" });
  await expect(figure.caption).toContainText("is the tidy word shortest?");
  await set(figure, { loop: "", autoplay: "", controls: "minimal" });
  await expect(figure.button("Pause")).toBeVisible();
  await expect(figure.word).toBeHidden();
  await set(figure, { controls: "none" });
  await expect(figure.element.getByRole("button")).toHaveCount(0);
  await set(figure, { controls: "full", mode: "try" });
  await expect(figure.caption).toContainText("Walk from");
});

test("attributes can be set in any order, and one that is not understood is named", async ({
  page,
}) => {
  const { figure } = await openHost(page, SCRIPT + A8);
  await figure.ready();
  await set(figure, { radius: "5", mode: "explore", topic: "growth" });
  await expect(figure.caption).toContainText("At distance 5 ");
  await expect(figure.alert).toBeEmpty();
  await set(figure, { radius: "abc" });
  await expect(figure.alert).toContainText("cannot be “abc”; give a whole number");
  await expect(figure.caption).toContainText("At distance 20 ");
  await set(figure, { radius: "", topic: "grwoth" });
  await expect(figure.alert).toContainText("cannot be “grwoth”; choose sheets, element");
  await set(figure, { moves: "ta", topic: "", mode: "try", word: "a^9" });
  await expect(figure.caption).toContainText("2 moves so far");
});

test("a trap that allows no restart is not blamed on the input, and keeps the word", async ({
  page,
  expectedErrors,
}) => {
  const { figure } = await openHost(page, SCRIPT + A8);
  await figure.ready();
  await page.evaluate(() => {
    // The module reads each event with this.
    Object.entries = ((entries) => (object) => {
      if (!object?.type && !object?.open) return entries(object);
      throw new WebAssembly.RuntimeError("unreachable");
    })(Object.entries);
  });
  await figure.type(figure.word, "a^9");
  await expect(figure.alert).toContainText("a fault of its own");
  await expect(figure.word).toHaveValue("a^9");
  expectedErrors.push(/^the program ran out of memory or met a fault of its own/);
});

test("step, play, pause and stepchange", async ({ page }) => {
  const early =
    "<script>seen = []; addEventListener('stepchange', ({ detail }) => seen.push(detail)); figure = document.querySelector('bs-geodesic'); figure.step = 2</script>";
  const { figure } = await openHost(page, SCRIPT + A8 + early);
  await figure.ready();
  await page.evaluate(() => {
    figure.play();
    figure.pause();
    figure.step = 999;
  });
  const last = (await figure.get("stepCount")) - 1;
  expect(await page.evaluate(() => seen)).toEqual([
    { step: 2, id: "step2.1" },
    { step: 3, id: "step3.1" },
    { step: last, id: "result" },
  ]);
});

test("a minimal figure loops over its steps, and only while visible", async ({ page }) => {
  await page.clock.install();
  const looping =
    '<bs-geodesic controls="minimal" from="step3.1" to="step3.2" autoplay loop></bs-geodesic>';
  const listen =
    "<script>seen = []; addEventListener('stepchange', ({ detail }) => seen.push(detail.id))</script>";
  const { figure } = await openHost(
    page,
    `${SCRIPT}${listen}${looping}<div style="height: 3000px"></div>`,
  );
  await figure.ready();
  const after = async (time) => {
    await page.evaluate(() => seen.splice(0));
    await page.clock.runFor(time);
    return page.evaluate(() => seen);
  };
  const seen = await after(40_000);
  expect(seen.length).toBeGreaterThan(3);
  expect([...new Set(seen)].sort()).toEqual(["step3.1", "step3.2"]);
  await page.evaluate(() => scrollTo(0, 2000));
  await expect.poll(() => after(20_000)).toEqual([]);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => after(20_000)).not.toEqual([]);
});

const COUNT_INSTANCES = `<script>
  instances = [];
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...given) => {
    const started = await instantiate(...given);
    instances.push(started);
    return started;
  };
</script>`;

test("twenty elements share one instance and keep apart, with the script loaded twice", async ({
  page,
}) => {
  const elements = Array.from(
    { length: 20 },
    (_, index) => `<bs-geodesic word="t^${index}"></bs-geodesic>`,
  );
  await openHost(page, COUNT_INSTANCES + SCRIPT + elements.join("") + SCRIPT);
  const third = new Figure(page, page.locator("bs-geodesic").nth(3));
  await third.press("Step forward");
  await page.keyboard.press("ArrowRight");
  const states = await page
    .locator("bs-geodesic")
    .evaluateAll((all) => all.map(({ step, result }) => [step, result.length]));
  expect(states).toEqual(elements.map((_, index) => [index === 3 ? 2 : 0, index]));
  expect(await page.evaluate(() => instances.length)).toBe(1);
});

test("a removed element frees its memory", async ({ page }) => {
  await openHost(page, COUNT_INSTANCES + SCRIPT);
  const [early, late] = await page.evaluate(async () => {
    const [kept, sizes] = [[], []];
    for (let round = 0; round < 25; round++) {
      const element = document.createElement("bs-geodesic");
      element.setAttribute("word", "(t t a T a t)^1600");
      kept.push(document.body.appendChild(element));
      await element.ready;
      element.remove();
      await new Promise((resume) => setTimeout(resume));
      sizes.push(instances[0].exports.memory.buffer.byteLength);
    }
    return [sizes[4], sizes[24]];
  });
  expect(late).toBeLessThan(1.2 * early);
});

test("it lays out after being moved, put back, or first shown from a hidden tab", async ({
  page,
}) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<div id="tab" hidden style="width: 700px">${A8}</div><div id="other" style="width: 1000px"></div>`,
  );
  await figure.ready();
  const expectFits = () =>
    expect
      .poll(() =>
        figure.picture.evaluate(
          (svg) => svg.clientWidth > 600 && svg.viewBox.baseVal.width === svg.clientWidth,
        ),
      )
      .toBe(true);
  await page.locator("#tab").evaluate((tab) => tab.removeAttribute("hidden"));
  await expectFits();
  await figure.press("Step forward");
  await figure.element.evaluate((element) => document.getElementById("other").append(element));
  await expectFits();
  await figure.element.evaluate(async (element) => {
    element.remove();
    await new Promise((resume) => setTimeout(resume));
    document.getElementById("tab").append(element);
  });
  await expectFits();
  expect(await figure.get("step")).toBe(1);
});

test("the host's CSS cannot break it, and custom properties theme it", async ({ page }) => {
  const { figure } = await openHost(page, SCRIPT + A8);
  await figure.ready();
  const boxes = () =>
    figure.element
      .locator("button, p, text")
      .evaluateAll((nodes) => nodes.map((node) => JSON.stringify(node.getBoundingClientRect())));
  const before = await boxes();
  const hostile =
    "* { font: italic 40px/3 cursive; letter-spacing: 5px; text-transform: uppercase; color: red; direction: rtl; text-align: right; --word: red; --scale: 3 } svg, button, div { display: none }";
  await page.addStyleTag({ content: `${hostile} bs-geodesic { --bsg-word: rgb(1, 2, 3) }` });
  expect(await boxes()).toEqual(before);
  await expect(figure.picture.locator('path[stroke="var(--word)"]').first()).toHaveCSS(
    "stroke",
    "rgb(1, 2, 3)",
  );
});

for (const style of [
  "width: 600px; height: 360px",
  "width: 600px",
  "width: 340px; height: 500px",
  "width: 1100px; height: 900px",
]) {
  test(`it fits a box of ${style} in every mode`, async ({ page }) => {
    const { figure } = await openHost(
      page,
      `${SCRIPT}<bs-geodesic at="step3.2" style="${style}"></bs-geodesic>`,
    );
    await figure.ready();
    for (const [mode, topic] of [
      ["watch", ""],
      ["try", "walk"],
      ["try", "predict"],
      ["explore", "distance"],
      ["explore", "two-words"],
    ]) {
      await set(figure, { mode, topic });
      const spill = await page
        .locator(".app")
        .evaluate((app) => [
          app.scrollWidth - app.clientWidth,
          app.scrollHeight - app.clientHeight,
        ]);
      expect(spill, topic).toEqual([0, 0]);
      expect((await figure.picture.boundingBox()).height, topic).toBeGreaterThan(110);
    }
  });
}

test("it leaves the wheel and the URL alone, and takes keys only when focused", async ({
  page,
}) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}${A8}<div style="height: 3000px"></div><script>heard = []; onkeydown = ({ key }) => heard.push(key)</script>`,
  );
  await figure.ready();
  await page.keyboard.press("ArrowRight");
  expect(await figure.get("step")).toBe(0);
  await figure.picture.click();
  for (const key of ["ArrowLeft", "ArrowRight"]) await page.keyboard.press(key);
  expect(await figure.get("step")).toBe(1);
  expect(await page.evaluate(() => heard)).toEqual(["ArrowRight"]);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
  await page.waitForTimeout(500);
  expect(page.url()).toBe(`${ORIGIN}/notes`);
});

test("in print it is the picture and caption in light colours, without controls", async ({
  page,
}) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic at="step3.2" theme="dark"></bs-geodesic>`,
  );
  await figure.ready();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".app")).toHaveCSS("color-scheme", "light");
  await expect(figure.element.getByRole("button")).toHaveCount(0);
  await expect(figure.picture).toBeVisible();
  await expect(figure.caption).toBeVisible();
});

test("printing redraws the picture for the paper without moving what follows", async ({ page }) => {
  const { figure } = await openHost(page, SCRIPT + A8);
  const record = () =>
    figure.element.evaluate((element) => {
      window.seen ??= [];
      matchMedia("print").addEventListener("change", ({ matches }) => {
        const { width } = element.shadowRoot.querySelector("svg.scene").viewBox.baseVal;
        if (matches) seen.push({ height: element.offsetHeight, width });
      });
    });
  // Listeners run in order, so one comes before the element's own and one after.
  await figure.ready();
  await record();
  await figure.element.evaluate(async (element) => {
    element.remove();
    await new Promise((resume) => setTimeout(resume));
    document.body.append(element);
  });
  await expect(figure.picture).toBeVisible();
  await record();
  await page.pdf();
  const [before, after] = await page.evaluate(() => seen);
  expect(after.width).toBeLessThan(before.width);
  expect(after.height).toBe(before.height);
});

test("a step that is set before the script loads is kept, and the property still works", async ({
  page,
}) => {
  const early = '<script>document.querySelector("bs-geodesic").step = 2</script>';
  const { figure } = await openHost(page, A8 + early + SCRIPT);
  await figure.ready();
  expect(await figure.get("step")).toBe(2);
  await figure.press("Step back");
  await figure.seek(-1);
  await expect(figure.caption).toContainText("6 steps");
});

test("the automatic theme follows the host's colour scheme as it changes", async ({ page }) => {
  const style = "<style>.dark { color-scheme: dark } .light { color-scheme: only light }</style>";
  const { figure } = await openHost(page, `${style}${SCRIPT}<div>${A8}</div>`);
  const app = figure.element.locator(".app");
  for (const [system, name, scheme] of [
    ["light", "dark", "dark"],
    ["light", "", "light"],
    ["dark", "", "dark"],
    ["dark", "light", "light"],
  ]) {
    await page.emulateMedia({ colorScheme: system });
    await page.evaluate((name) => document.body.setAttribute("class", name), name);
    await expect(app).toHaveCSS("color-scheme", scheme);
  }
  await set(figure, { theme: "dark" });
  await expect(app).toHaveCSS("color-scheme", "dark");
});

test("a translator is told that captions are English, and to leave formulas alone", async ({
  page,
}) => {
  const { figure } = await openHost(page, `${SCRIPT}<div lang="de">${A8}</div>`);
  await figure.ready();
  await expect(figure.element.locator(".caption:lang(en)")).toHaveCount(1);
  const translated = await figure.element
    .locator(".math, .field.word, .title, .picture, .body")
    .evaluateAll((nodes) => nodes.filter((node) => node.translate).map((node) => node.className));
  expect(translated).toEqual(["body"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true });

  test("a swipe over Distance scrolls the host, unless it starts on E", async ({ page }) => {
    const distance = '<bs-geodesic word="a^4" mode="explore" topic="distance"></bs-geodesic>';
    const { figure } = await openHost(page, `${SCRIPT}${distance}<p style="height: 2000px">`);
    await figure.ready();
    const session = await page.context().newCDPSession(page);
    const swipeUp = async ({ x, y }) => {
      const touch = (type, ...touchPoints) =>
        session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x, y });
      for (let rise = 20; rise <= 120; rise += 20) await touch("touchMove", { x, y: y - rise });
      await touch("touchEnd");
    };
    await swipeUp(await figure.point("E"));
    await expect(figure.caption).not.toContainText("on level 0");
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await swipeUp(await figure.point("S"));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});
