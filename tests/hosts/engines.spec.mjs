// Playwright drives only its own builds of Firefox and WebKit, so the system's are driven
// through WebDriver BiDi and WebDriver.

import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { Capabilities, WebDriver } from "selenium-webdriver";
import http from "selenium-webdriver/http/index.js";
import portprober from "selenium-webdriver/net/portprober.js";
import remote from "selenium-webdriver/remote/index.js";
import { findOnPath, pageUrl } from "../browser/support.mjs";
import { RESULT } from "./figure.mjs";
import { picturePath } from "./samples.mjs";

const EXAMPLE = `${pageUrl}#word=a^8&p=2`;

/** Runs in the page. */
async function readyPlayButton() {
  window.errors = [];
  addEventListener("error", ({ message }) => window.errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.errors.push(String(reason)));
  await customElements.whenDefined("bs-geodesic");
  const element = document.querySelector("bs-geodesic");
  await element.ready;
  // A run lasts minutes at 1×, and 4× still draws every motion.
  const speed = element.shadowRoot.querySelector("select[aria-label=Speed]");
  speed.value = "4";
  speed.dispatchEvent(new Event("change"));
  return [...element.shadowRoot.querySelectorAll("button")].find(
    (button) => (button.getAttribute("aria-label") ?? button.textContent).trim() === "Play",
  );
}

/** Runs in the page. */
function progress() {
  const { step, stepCount, result, shadowRoot } = document.querySelector("bs-geodesic");
  const isDrawn = (label) =>
    shadowRoot.querySelector(`[data-label=${label}]`)?.getBoundingClientRect().width > 0;
  const drawn = ["S", "E"].filter(isDrawn);
  return { stepsLeft: stepCount - 1 - step, result, drawn, errors: window.errors };
}

async function expectToPlayThrough(playButton, readProgress) {
  expect((await readProgress()).stepsLeft).toBeGreaterThan(0);
  await playButton.click();
  await expect
    .poll(readProgress, { timeout: 180_000 })
    .toEqual({ stepsLeft: 0, result: RESULT, drawn: ["S", "E"], errors: [] });
}

/**
 * Runs in the page. Of the exported PNG: its size, how many pixels have the colour of a vertex's dot,
 * and the mean colour of each square of 16 pixels, which evens out how an engine smooths edges.
 */
async function exportedPng() {
  const element = document.querySelector("bs-geodesic");
  await element.ready;
  const buttons = () => [...element.shadowRoot.querySelectorAll("button")];
  const saved = new Promise((done) => {
    URL.createObjectURL = (blob) => done(blob);
    HTMLAnchorElement.prototype.click = () => {};
  });
  for (const name of ["Share", "PNG"])
    buttons()
      .find((button) => button.textContent.trim() === name)
      .click();
  const image = await createImageBitmap(await saved);
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const isOchre = (red, green, blue) => red > green + 25 && green > blue + 50 && red < 210;
  const dots = data.filter(
    (red, at) => at % 4 === 0 && isOchre(red, data[at + 1], data[at + 2]),
  ).length;
  const [across, squares] = [Math.ceil(image.width / 16), []];
  data.forEach((value, at) => {
    const [x, y] = [(at >> 2) % image.width, Math.floor((at >> 2) / image.width)];
    const place = 4 * ((y >> 4) * across + (x >> 4)) + (at % 4);
    squares[place] = (squares[place] ?? 0) + value / 256;
  });
  return { size: [image.width, image.height], dots, squares };
}

async function inFirefox(work) {
  const executablePath = findOnPath("firefox-esr");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(EXAMPLE);
    await work(page);
  } finally {
    await browser.close();
  }
}

test("Firefox plays an example through", () =>
  inFirefox(async (page) => {
    const playButton = await page.evaluateHandle(readyPlayButton);
    await expectToPlayThrough(playButton, () => page.evaluate(progress));
    await page.screenshot({ path: picturePath("firefox") });
  }));

test("a PNG made in Firefox is the one made in Chromium", async ({ page: chromium }) => {
  await chromium.setViewportSize({ width: 1280, height: 720 });
  await chromium.goto(EXAMPLE);
  const due = await chromium.evaluate(exportedPng);
  await inFirefox(async (page) => {
    const { size, dots, squares } = await page.evaluate(exportedPng);
    expect(size).toEqual(due.size);
    expect(dots).toBeGreaterThan(Math.max(200, 0.8 * due.dots));
    const gaps = squares.map((value, at) => Math.abs(value - due.squares[at]));
    // Out of 255. Smoothing alone gives about 2.
    expect(gaps.reduce((one, other) => Math.max(one, other))).toBeLessThan(8);
  });
});

test("WebKit plays an example through", async () => {
  const port = await portprober.findFreePort();
  const service = new remote.DriverService(findOnPath("WebKitWebDriver"), {
    port,
    args: [`--port=${port}`],
    loopback: true,
  });
  const executor = new http.Executor(new http.HttpClient(await service.start()));
  const driver = WebDriver.createSession(executor, new Capabilities(), () => service.kill());
  try {
    await driver.manage().window().setRect({ width: 1280, height: 760 });
    await driver.get(EXAMPLE);
    const playButton = await driver.executeScript(readyPlayButton);
    await expectToPlayThrough(playButton, () => driver.executeScript(progress));
    writeFileSync(picturePath("webkit"), await driver.takeScreenshot(), "base64");
  } finally {
    await driver.quit();
  }
});
