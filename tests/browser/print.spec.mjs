// The print theme, and what exports take from the screen: its colours, and the widths of its text.

import { expect, OPENING, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

const coloursIn = (file) =>
  [...`${file}`.matchAll(/(?:="#|\{HTML\}\{)(\w{6})/g)].map((it) => it[1]);
const isGrey = (colour) => /^(..)\1\1$/.test(colour);

/** The colours of a PNG, as six hexadecimal digits each. */
function pixelsOf(page, file) {
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(
        context.getImageData(0, 0, image.width, image.height).data.buffer,
      );
      const digits = (pixel) =>
        pixel
          .toString(16)
          .slice(2)
          .replace(/(..)(..)(..)/, "$3$2$1");
      return [...new Set(pixels)].map(digits);
    },
    [...file],
  );
}

test("Share turns the screen and every export black and white, and back", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "step3.2", theme: "dark" });
  await figure.press("Share");
  const box = figure.element.getByRole("checkbox", { name: "Black and white, for print" });
  await box.check();
  await expect(figure.caption).toContainText("bold stretch");
  await expect(page).toHaveURL(/theme=print/);
  for (const name of ["SVG", "TikZ", "Beamer"]) {
    const colours = coloursIn(await figure.download(name));
    expect(colours.length, name).toBeGreaterThan(10);
    expect(
      colours.filter((it) => !isGrey(it)),
      name,
    ).toEqual([]);
  }
  const pixels = await pixelsOf(page, await figure.download("PNG"));
  expect(pixels).toContain("000000");
  expect(pixels.filter((it) => !isGrey(it))).toEqual([]);
  await box.uncheck();
  await expect(page).toHaveURL(/theme=dark/);
  await expect(figure.caption).toContainText("orange stretch");
});

test("printing the page or the chapter takes the print theme for as long as it lasts", async ({
  figure,
  page,
}) => {
  const hasBricks = () => page.locator('svg.scene [fill="var(--sheet)"]').count();
  const send = (type) => page.evaluate((type) => dispatchEvent(new Event(type)), type);
  await figure.open({ word: OPENING, at: "step3.2" });
  const before = await figure.drawing();
  await send("beforeprint");
  await expect(figure.caption).toContainText("bold stretch");
  expect(await hasBricks()).toBe(0);
  await send("afterprint");
  await expect(figure.caption).toContainText("orange stretch");
  expect((await figure.drawing()).length).toBe(before.length);

  await page.goto(pageUrl.replace("index.html", "notes.html"));
  await expect.poll(hasBricks).toBeGreaterThan(0);
  await send("beforeprint");
  await expect(page.locator("svg.scene")).toHaveCount(await page.locator("bs-geodesic").count());
  expect(await hasBricks()).toBe(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator('svg.scene [data-label="S"]').first()).toHaveCSS(
    "fill",
    "rgb(0, 0, 0)",
  );
});

test("a printed page says which word and relation it is about", async ({ figure, page }) => {
  await figure.open({ relation: "y^-1 x^2 y = x^3", word: "x^4 y", at: "verdict" });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".presentation")).toBeVisible();
  await expect(page.locator(".as-read")).toBeVisible();
  await expect(page.locator(".as-read")).toHaveText("Read as x4 y");
});

test("exports follow an author's colours, however they are written", async ({ page }) => {
  const style = "--bsg-word: crimson; --bsg-sheet: hsl(120 100% 50%); --bsg-paper: transparent";
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic word="a^8" style="${style}"></bs-geodesic>`,
  );
  for (const name of ["SVG", "TikZ", "Beamer"]) {
    const colours = coloursIn(await figure.download(name)).map((it) => it.toLowerCase());
    expect(colours, name).toEqual(expect.arrayContaining(["dc143c", "00ff00", "fffdf9"]));
  }
  expect(await pixelsOf(page, await figure.download("PNG"))).toContain("dc143c");
  expect(`${await figure.download("Save as HTML")}`).toMatch(
    /<bs-geodesic data-page[^>]*--bsg-word: crimson/,
  );
});

test("text is as wide as it was measured, and keeps to that room in another font", async ({
  figure,
  page,
}) => {
  await figure.open({ word: OPENING, at: "result", detail: "paper" });
  const file = `${await figure.download("SVG")}`;
  const widths = (svg) =>
    page.evaluate((svg) => {
      const box = Object.assign(document.createElement("div"), { innerHTML: svg });
      document.body.append(box);
      return [...box.querySelectorAll("text")].map((text) => text.getBBox().width);
    }, svg);
  const [fitted, natural] = [
    await widths(file),
    await widths(file.replace(/ textLength="[^"]*"/g, "")),
  ];
  const other = await widths(file.replace(/font-family="[^"]*"/g, 'font-family="monospace"'));
  const long = [...fitted.keys()].filter((index) => fitted[index] > 40);
  expect(long.length).toBeGreaterThan(5);
  for (const index of long) {
    expect(Math.abs(natural[index] / fitted[index] - 1)).toBeLessThan(0.05);
    expect(Math.abs(other[index] - fitted[index])).toBeLessThan(4);
  }
});
