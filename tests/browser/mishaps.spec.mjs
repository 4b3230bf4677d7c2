// Small windows, old browsers, traps, and what a lone copy must carry.

import { expect, Figure, still, test } from "./figure.mjs";
import { built, openHost, SCRIPT } from "./host.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

for (const [width, height] of [
  [350, 210],
  [320, 300],
  [500, 300],
  [760, 200],
]) {
  test(`in ${width}x${height} the controls give way before the picture`, async ({
    figure,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    for (const settings of [
      { at: "step3.2" },
      { detail: "paper" },
      { mode: "try" },
      { mode: "explore", topic: "distance" },
    ]) {
      await figure.open(settings);
      expect((await figure.picture.boundingBox()).height, JSON.stringify(settings)).toBeGreaterThan(
        0.4 * height,
      );
      await expect(page.locator(".controls button").first()).toBeInViewport({ ratio: 0.9 });
    }
  });
}

test("a browser without SIMD is told that it is too old, and what it needs", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError("no SIMD"));
  });
  await page.goto(pageUrl);
  await expect(page.getByRole("alert")).toHaveText(
    /too old.*Chrome 109, Firefox 121 or Safari 17.4/,
  );
});

test("the page starts where large modules cannot be started synchronously", async ({
  figure,
  page,
}) => {
  await page.addInitScript(() => {
    WebAssembly.Module = WebAssembly.Instance = undefined;
  });
  await figure.open({ word: "a^8" });
  expect((await figure.get("result")).length).toBe(6);
});

test("exhausted memory is named, the text is kept, and every figure goes on", async ({
  page,
  expectedErrors,
}) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const started = await instantiate(...given);
      window.memory = started.exports.memory;
      return started;
    };
  });
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic></bs-geodesic><bs-geodesic word="a^8" at="step2.1"></bs-geodesic>`,
  );
  const other = new Figure(page, page.locator("bs-geodesic").last());
  await other.ready();
  const step = await other.get("step");
  await page.evaluate(() => memory.grow(65_536 - memory.buffer.byteLength / 65_536));
  await figure.type(figure.word, "(a t)^3000000");
  await expect(figure.alert).toContainText("ran out of memory");
  await expect(figure.word).toHaveValue("(a t)^3000000");
  await figure.type(figure.word, "a^12");
  await expect(figure.alert).toBeEmpty();
  expect([(await figure.get("result")).length, await other.get("step")]).toEqual([7, step]);
  expectedErrors.push(/^the program ran out of memory or met a fault of its own/);
});

test("a word that always traps waits to be changed", async ({ figure, page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const started = await instantiate(...given);
      const trapping =
        (call) =>
        (...values) => {
          const { link, traps } = values.find((it) => it?.open)?.open ?? {};
          // After two traps the state is told not to read the word.
          if (link?.includes("13") && traps < 2) throw new WebAssembly.RuntimeError("unreachable");
          return call(...values);
        };
      const entries = Object.entries(started.exports).map(([name, it]) => [
        name,
        typeof it === "function" ? trapping(it) : it,
      ]);
      return { exports: Object.fromEntries(entries) };
    };
  });
  await figure.open({ word: "a^13" });
  await expect(figure.alert).toContainText("a fault of its own");
  await expect(figure.word).toHaveValue("a^13");
  await figure.type(figure.word, "a^8");
  expect((await figure.get("result")).length).toBe(6);
});

test("where a sandbox blocks downloads, Share does not say that the file was sent", async ({
  page,
}) => {
  await openHost(
    page,
    '<iframe sandbox="allow-scripts" src="index.html" width="900" height="600"></iframe>',
  );
  const framed = new Figure(page, page.frameLocator("iframe").locator("bs-geodesic"));
  await framed.press("Share", "SVG");
  await expect(framed.element.locator(".status")).toContainText("the host blocks downloads");
});

test("every single file carries its licences and copyright notices", async ({ figure }) => {
  await figure.open();
  const files = ["index.html", "notes.html", "bs-geodesic.js", "bs-geodesic.mjs"].map(built);
  for (const file of [...files, `${await figure.download("Save as HTML")}`]) {
    const needed = [
      "this permission notice shall be included",
      "OTHER DEALINGS IN THE FONT SOFTWARE",
      "The Inter Project Authors",
      "The STIX Fonts Project Authors",
      "Matt DesLauriers",
      "The Rust Project Developers",
    ];
    expect(needed.filter((words) => !file.includes(words))).toEqual([]);
  }
});
