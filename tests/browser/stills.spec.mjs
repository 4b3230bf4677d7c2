// The picture before the script has started, and what is not drawn or started until it is needed.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Figure, OPENING, still, test } from "./figure.mjs";
import { built } from "./host.mjs";
import { pageUrl } from "./support.mjs";

const notesUrl = new URL("notes.html", pageUrl).href;
const STILL = "[data-bs-geodesic-still] svg:visible";

/** Keeps WebAssembly from starting until the test calls `letStart()` in the page. */
function holdBack(page) {
  return page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    const allowed = new Promise((allow) => {
      window.letStart = allow;
    });
    WebAssembly.instantiate = (...given) => allowed.then(() => instantiate(...given));
  });
}

/** The centres of S and E, in pixels from the top of the document. */
function ends(picture) {
  return picture.locator("[data-label=S], [data-label=E]").evaluateAll((dots) =>
    dots.flatMap((dot) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return [x + width / 2, y + height / 2 + scrollY];
    }),
  );
}

function farthest(one, other) {
  expect(one).toHaveLength(other.length);
  return Math.max(0, ...one.map((value, index) => Math.abs(value - other[index])));
}

test.describe("at rest", () => {
  test.use(still);

  for (const [width, height, leeway] of [
    [1280, 720, 1],
    [1100, 800, 1],
    [820, 1100, 1],
    [390, 720, 1],
    [844, 390, 1],
    [1920, 940, 12],
    [1440, 790, 6],
    [1366, 650, 6],
    [375, 667, 12],
  ]) {
    test(`in ${width}x${height}, the live picture starts where the still was`, async ({
      figure,
      page,
    }) => {
      await holdBack(page);
      await page.setViewportSize({ width, height });
      await page.goto(pageUrl);
      const before = await ends(page.locator(STILL));
      await page.evaluate(() => letStart());
      await figure.ready();
      await expect(page.locator(STILL)).toHaveCount(0);
      expect(farthest(before, await ends(figure.picture))).toBeLessThan(leeway);
    });
  }

  for (const width of [1280, 390]) {
    test(`at ${width} px, each still of the chapter is its figure's own picture`, async ({
      page,
    }) => {
      await holdBack(page);
      await page.setViewportSize({ width, height: 800 });
      await page.goto(notesUrl);
      const [elements, stills] = [await page.locator("bs-geodesic").all(), []];
      for (const element of elements) {
        await element.scrollIntoViewIfNeeded();
        const picture = element.locator(STILL);
        stills.push({ at: await ends(picture), name: await picture.getAttribute("aria-label") });
      }
      await page.evaluate(() => letStart());
      for (const [index, element] of elements.entries()) {
        const figure = new Figure(page, element);
        await figure.ready();
        await expect(figure.picture).toHaveAttribute("aria-label", stills[index].name);
        expect(
          farthest(stills[index].at, await ends(figure.picture)),
          `figure ${index + 1}`,
        ).toBeLessThan(4);
      }
    });
  }

  test("a link never shows the opening word, or a saved page's", async ({ figure, page }, info) => {
    await figure.open({ word: "a^8 t", at: "result" });
    const live = await ends(figure.picture);
    writeFileSync(info.outputPath("saved.html"), await figure.download("Save as HTML"));
    const savedUrl = pathToFileURL(info.outputPath("saved.html")).href;
    await holdBack(page);
    await page.goto(savedUrl);
    expect(farthest(live, await ends(page.locator(STILL)))).toBeLessThan(1);

    for (const url of [pageUrl, savedUrl]) {
      for (const [link, stills] of [
        ["#word=t", 0],
        ["?p=3", 0],
        ["?from=mail&mode=try", 0],
        ["?campaign=x#top", 1],
      ]) {
        await page.goto("about:blank");
        await page.goto(url + link);
        await expect(page.locator(STILL), link).toHaveCount(stills);
      }
    }
  });

  test("where wasm is blocked, the page and a saved page keep their stills", async ({
    figure,
    page,
  }, info) => {
    await figure.open({ word: "a^8" });
    writeFileSync(info.outputPath("blocked.html"), await figure.download("Save as HTML"));
    await page.addInitScript(() => Reflect.deleteProperty(globalThis, "WebAssembly"));
    for (const url of [pageUrl, pathToFileURL(info.outputPath("blocked.html")).href]) {
      await page.goto("about:blank");
      await page.goto(url);
      await page.getByRole("alert").filter({ hasText: "needs WebAssembly" }).click();
      await expect(page.locator(STILL)).toHaveCount(1);
      await expect(page.getByText("Chrome 109")).toHaveCount(0);
    }
  });

  test("the chapter starts a figure only as it nears the screen", async ({ page }) => {
    await page.goto(notesUrl);
    const [first, last] = [page.locator("bs-geodesic").first(), page.locator("bs-geodesic").last()];
    await expect(first.locator("svg.scene")).toBeVisible();
    expect(await page.locator("svg.scene").count()).toBeLessThan(3);
    await last.evaluate((element) =>
      scrollBy(0, element.getBoundingClientRect().top - innerHeight - 100),
    );
    await expect(last.locator("svg.scene")).toBeAttached();
    await expect(last).not.toBeInViewport();
  });

  test("nothing is drawn twice", async ({ figure, page }) => {
    await page.addInitScript(() => {
      const { instantiate } = WebAssembly;
      window.draws = 0;
      WebAssembly.instantiate = async (...given) => {
        const { exports } = await instantiate(...given);
        const counted = (...values) => {
          window.draws++;
          return exports.livescene_draw(...values);
        };
        return { exports: { ...exports, livescene_draw: counted } };
      };
    });
    const drawsDuring = async (action) => {
      const before = await page.evaluate(() => draws);
      await action();
      return (await page.evaluate(() => draws)) - before;
    };
    await figure.open({ word: OPENING, at: "step3.1" });
    expect(await page.evaluate(() => draws)).toBe(1);

    const { x, y } = await figure.point("S");
    await page.mouse.move(x - 30, y - 30);
    expect(await drawsDuring(() => page.mouse.move(x - 20, y - 40, { steps: 10 }))).toBe(0);
    expect(await drawsDuring(() => page.mouse.move(x - 2, y))).toBe(1);
    await expect(figure.picture).toContainText("level 0");
    expect(await drawsDuring(() => page.mouse.move(x + 2, y, { steps: 4 }))).toBe(0);
    expect(await drawsDuring(() => figure.element.evaluate((element) => element.pause()))).toBe(0);

    await figure.open({ mode: "explore" });
    await page.mouse.move(400, 300);
    expect(await drawsDuring(() => page.mouse.move(700, 400, { steps: 10 }))).toBe(0);
  });
});

test("the still fades on top of the live picture, and is then gone", async ({ figure, page }) => {
  await holdBack(page);
  await page.goto(pageUrl);
  const atFirst = await page.evaluate(async () => {
    const element = document.querySelector("bs-geodesic");
    letStart();
    await element.ready;
    const pictures = element.shadowRoot.querySelectorAll(".picture svg");
    return [...pictures].map((picture) => getComputedStyle(picture).opacity);
  });
  expect(atFirst).toEqual(["1", "1"]);
  await expect(figure.element.locator(".picture svg")).toHaveCount(1);
});

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("the chapter has every figure, and the page says what it needs", async ({ page }) => {
    await page.goto(notesUrl);
    for (const element of await page.locator("bs-geodesic").all()) {
      await element.scrollIntoViewIfNeeded();
      expect((await element.locator(STILL).boundingBox()).height).toBeGreaterThan(190);
    }
    await expect(page.getByRole("button")).toHaveCount(0);
    await page.goto(`${pageUrl}#word=t`);
    await expect(page.getByText("This figure needs")).toBeVisible();
    await expect(page.locator(STILL)).toHaveCount(0);
  });
});

test("the page is ASCII, which a browser reads fastest", () => {
  expect(built("index.html").match(/[\u0080-\uffff]/g)).toBe(null);
});
