import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Figure, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";

test.use({ ...still, permissions: ["clipboard-read", "clipboard-write"] });

const MARGIN = 10;
const STATE = { word: "a^2 t a t a^2 t", p: 4, at: "level.2" };
// All after the # is a comment, so this is a good word.
const HOSTILE = `a^8 # "'></bs-geodesic></script><img src=x onerror="window.broken=1"><!-- \\input{x} $&%_^~`;

async function copied(figure, name) {
  await figure.press("Share", name);
  await expect(figure.element.locator(".panel .status")).toHaveText("Copied.");
  await figure.page.keyboard.press("Escape");
  return figure.page.evaluate(() => navigator.clipboard.readText());
}

async function openSaved(page, html, info) {
  writeFileSync(info.outputPath("saved.html"), html);
  await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
}

for (const [name, settings, caption, costs] of [
  ["a step", STATE, "Level 2 is laid", /to d1.*5 steps.*to d2.*6 steps/],
  ["hostile text", { word: HOSTILE, at: "result" }, "geodesic, takes 6 steps", /6 steps/],
]) {
  test(`a link, an iframe, an element and a saved page all bring back ${name}`, async ({
    figure,
    page,
  }, info) => {
    await figure.open(settings);
    const [link, iframe, element] = [
      await copied(figure, "Copy link"),
      await copied(figure, "Copy iframe"),
      await copied(figure, "Copy element"),
    ];
    const saved = await figure.download("Save as HTML");
    const expectState = async (figure) => {
      await expect(figure.caption).toContainText(caption);
      await expect(figure.picture).toContainText(costs);
      await expect(figure.word).toHaveValue(settings.word);
      expect(await figure.element.evaluate(() => window.broken ?? document.images.length)).toBe(0);
    };
    await page.goto("about:blank");
    await page.goto(link);
    await expectState(figure);
    await openSaved(page, saved, info);
    await expectState(figure);
    await openSaved(page, iframe, info);
    await expectState(new Figure(page, page.frameLocator("iframe").locator("bs-geodesic")));
    await expectState((await openHost(page, element)).figure);
  });
}

test("an embed saves a page that stands alone", async ({ page }, info) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic word="a^8" mode="try" moves="taa"></bs-geodesic>`,
  );
  const saved = await figure.download("Save as HTML");
  await page.unrouteAll();
  await openSaved(page, saved, info);
  await expect(figure.caption).toContainText("3 moves so far");
});

test("markup in any setting stays text", async ({ figure, page }) => {
  const markup = '"><img src=x onerror="window.broken=1"></script>';
  for (const name of ["word", "p", "relation", "at", "view", "word2"]) {
    await figure.open({
      [name]: markup,
      ...(name === "word2" && { mode: "explore", topic: "two-words" }),
    });
    await expect(figure.alert).not.toBeEmpty();
    await expect(page.locator("img")).toHaveCount(0);
  }
});

test("the SVG is the screen's own scene, and the PNG and TikZ show it too", async ({
  figure,
  page,
}) => {
  await figure.open({ ...STATE, word: `${STATE.word} # ${HOSTILE}` });
  const svg = `${await figure.download("SVG")}`;
  const outlines = (root) =>
    [...root.querySelectorAll("path")].map((path) => path.getAttribute("d"));
  const tikz = `${await figure.download("TikZ")}`;
  expect(tikz).toContain("{$d_{1}$}");
  expect(svg + tikz).not.toMatch(/onerror|\\input|var\(/);

  const png = await figure.download("PNG");
  const onScreen = await figure.picture.evaluate(outlines);
  const [u, bounds] = [await figure.point("U"), await figure.picture.boundingBox()];
  const colour = await page.evaluate(
    async ({ bytes, x, y }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return [...context.getImageData(2 * x, 2 * y, 1, 1).data];
    },
    { bytes: [...png], x: u.x - bounds.x + MARGIN + 10, y: u.y - bounds.y + MARGIN },
  );
  expect(colour).toEqual([0, 116, 86, 255]);

  await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  expect(await page.locator("svg").evaluate(outlines)).toEqual(onScreen);
});

test("a range of steps exports as Beamer frames and as a GIF that moves", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "a^8", detail: "paper" });
  await figure.press("Share");
  await page.getByLabel("First step").fill("2");
  await page.getByLabel("Last step").fill("3");
  const frames = `${await figure.download("Beamer")}`.match(/\\begin\{frame\}.*/g);
  expect(frames).toEqual([expect.stringContaining("Step 1"), expect.stringContaining("Step 2")]);

  const gif = await figure.download("GIF");
  const looks = await page.evaluate(async (base64) => {
    const decoder = new ImageDecoder({ data: Uint8Array.fromBase64(base64), type: "image/gif" });
    await decoder.tracks.ready;
    const [sums, times] = [[], []];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      times.push(image.duration / 1e6);
      const pixels = new Uint8Array(image.allocationSize());
      await image.copyTo(pixels);
      sums.push(pixels.reduce((sum, value) => sum + value, 0));
    }
    return { count: new Set(sums).size, times };
  }, gif.toString("base64"));
  expect(looks.count).toBeGreaterThan(10);
  // Each of the two captions has over 30 words.
  expect(Math.min(...looks.times.slice(0, 2))).toBeGreaterThan(5);

  await page.getByLabel("First step").fill("9");
  await expect(page.getByLabel("Last step")).toHaveValue("9");
});

test("a GIF shows its progress, leaves the page alive, and can be cancelled", async ({
  figure,
  page,
}) => {
  let downloads = 0;
  page.on("download", () => downloads++);
  await figure.open({ at: "start" });
  await figure.press("Share", "GIF");
  await expect
    .poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value))
    .toBeGreaterThan(0);
  await figure.press("Cancel");
  await expect(page.getByRole("group", { name: "Share" })).toContainText("Cancelled.");
  await figure.press("GIF");
  await figure.type(figure.word, "a^8");
  await figure.press("Share");
  await expect(page.getByRole("group", { name: "Share" })).toContainText("the example changed");
  expect(downloads).toBe(0);
});

test("a GIF keeps one size while the window is resized", async ({ figure, page }) => {
  await figure.open({ word: "a^8", from: "start", to: "step1" });
  await figure.press("Share");
  const saved = figure.download("GIF");
  await expect
    .poll(() => page.getByLabel("Progress").evaluate(({ value }) => value))
    .toBeGreaterThan(0);
  await page.setViewportSize({ width: 900, height: 640 });
  const gif = await saved;
  // Each frame's descriptor follows its control block of 8 bytes, and has the size at offset 5.
  const [control, sizes] = [Buffer.from([0, 0x21, 0xf9, 4]), []];
  for (let at = gif.indexOf(control); at >= 0; at = gif.indexOf(control, at + 1))
    if (gif[at + 9] === 0x2c) sizes.push([14, 16].map((offset) => gif.readUInt16LE(at + offset)));
  expect(sizes.length).toBeGreaterThan(10);
  const [width, height] = [gif.readUInt16LE(6), gif.readUInt16LE(8)];
  expect(sizes[0]).toEqual([width, height]);
  expect(sizes.filter(([wide, high]) => wide !== width || high > height)).toEqual([]);
});
