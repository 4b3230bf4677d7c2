// Measures the built page in Chromium: frames, the first picture, a GIF, seeking and size.
// Usage: node benches/page.mjs RELEASED_PAGE

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions, pageUrl, randomWord } from "../tests/browser/support.mjs";

const SAMPLE = 5000;
const SEEKS = 400;
const STARTS = 9;
const SLOWDOWN = 4;
const OPENING = "a t a t^-1 a^2 t a t^2 a^2 t^-1";

/** Runs in the page: frames a second, with a `gesture`, if any, made in each. */
function frameRate({ duration, gesture }) {
  const root = document.querySelector("bs-geodesic").shadowRoot;
  const svg = root.querySelector("svg.scene");
  const box = svg.getBoundingClientRect();
  return new Promise((resolve) => {
    let [frames, start] = [0, undefined];
    const tick = (now) => {
      start ??= now;
      if (now - start >= duration) return resolve((1000 * frames) / (now - start));
      frames++;
      if (gesture === "scroll") scrollBy(0, 20);
      if (gesture === "drag") {
        const clientX = box.x + box.width * (0.5 + 0.22 * Math.sin(frames / 14));
        const clientY = box.y + box.height * (0.45 + 0.25 * Math.sin(frames / 23));
        svg.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY }));
      }
      requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
  });
}

/** Runs in the page: the mean time to seek and lay out a random step, and the most SVG nodes. */
function seekCost(seeks) {
  const element = document.querySelector("bs-geodesic");
  const svg = element.shadowRoot.querySelector("svg.scene");
  let [seed, total, nodes] = [1, 0, 0];
  for (let round = -seeks; round < seeks; round++) {
    seed = (seed * 48271) % 2147483647;
    const start = performance.now();
    element.step = seed % element.stepCount;
    svg.getBBox();
    // The first half lets the engine optimise.
    if (round >= 0) total += performance.now() - start;
    nodes = Math.max(nodes, svg.querySelectorAll("*").length);
  }
  return { time: total / seeks, nodes };
}

const releasedUrl = pathToFileURL(process.argv[2]).href;
const browser = await chromium.launch(launchOptions);

async function newPage(slowdown) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  return page;
}

/** `settings` can be an address instead. */
async function withPage(settings, work, slowdown = 1) {
  const page = await newPage(slowdown);
  await page.goto(settings.href ?? `${pageUrl}#${new URLSearchParams(settings)}`);
  await page.evaluate(() => document.querySelector("bs-geodesic").ready);
  await page.waitForTimeout(800 * slowdown);
  const result = await work(page);
  await page.close();
  return result;
}

/**
 * From the start of navigation: until a frame holds a picture and something has been painted, and
 * until a frame has been painted after the first element started, so that its controls answer.
 */
async function startUpTimes(url) {
  const page = await newPage(SLOWDOWN);
  await page.addInitScript(() => {
    const frame = () => new Promise(requestAnimationFrame);
    const hasPicture = () => {
      const element = document.querySelector("bs-geodesic");
      return [element, element?.shadowRoot].some((root) => root?.querySelector("[data-label=E]"));
    };
    const painted = new Promise((done) => {
      const observer = new PerformanceObserver((list) => done(list.getEntries()[0].startTime));
      observer.observe({ type: "paint", buffered: true });
    });
    const picture = async () => {
      do await frame();
      while (!hasPicture());
      return Math.max(performance.now(), await painted);
    };
    const controls = async () => {
      await customElements.whenDefined("bs-geodesic");
      await document.querySelector("bs-geodesic").ready;
      await frame();
      await new Promise((done) => setTimeout(done));
      return performance.now();
    };
    window.times = Promise.all([picture(), controls()]);
  });
  await page.goto(url);
  const times = await page.evaluate(() => times);
  await page.close();
  return times;
}

/** The two times of `startUpTimes`, as medians, for this build and for the release in turn. */
async function reportStartUp(what, file, targets) {
  const runs = [[], []];
  for (let round = 0; round < STARTS; round++) {
    for (const [index, base] of [pageUrl, releasedUrl].entries())
      runs[index].push(await startUpTimes(new URL(file, base).href));
  }
  for (const [index, [until, target]] of Object.entries(targets).entries()) {
    const [now, then] = runs.map((times) => median(times.map((pair) => pair[index])));
    const figure = `${(now / then).toFixed(2)} (${now.toFixed(0)} ms, ${then.toFixed(0)} ms)`;
    const row = `time until ${until} ${what}, slowed, against the release`;
    report(row, figure, now <= target * then, `at most ${target}`);
  }
}

/** The longest time for which the page could not answer a timer, while the GIF is made. */
async function longestTaskOfGif(page) {
  await page.getByRole("button", { name: "Share" }).click();
  await page.evaluate(() => {
    let last = performance.now();
    window.longest = 0;
    setInterval(() => {
      window.longest = Math.max(window.longest, performance.now() - last);
      last = performance.now();
    });
  });
  const saved = page.waitForEvent("download", { timeout: 900_000 });
  const start = Date.now();
  await page.getByRole("button", { name: "GIF" }).click();
  await saved;
  return [await page.evaluate(() => longest), (Date.now() - start) / 1000];
}

/** The milliseconds from a press of one of Share's buttons until its file is ready. */
async function exportTime(name, letters) {
  return withPage({ word: randomWord(1, letters) }, async (page) => {
    await page.getByRole("button", { name: "Share" }).click();
    const [saved, start] = [page.waitForEvent("download", { timeout: 900_000 }), Date.now()];
    await page.getByRole("button", { name, exact: true }).click();
    await saved;
    return Date.now() - start;
  });
}

const median = (values) => values.sort((x, y) => x - y)[values.length >> 1];

function report(what, figure, isMet, target) {
  console.log(`| ${what} | ${figure} | ${isMet ? "" : "MISSED: "}${target} |`);
}

async function reportFrames(what, target, settings, begin) {
  const measure = async (page) => {
    const idle = await page.evaluate(frameRate, { duration: SAMPLE / 2 });
    const gesture = await begin(page);
    return (100 * (await page.evaluate(frameRate, { duration: SAMPLE, gesture }))) / idle;
  };
  const shares = [[], []];
  const address = settings.href ? "notes.html" : `#${new URLSearchParams(settings)}`;
  for (let round = 0; round < 3; round++) {
    for (const [index, base] of [pageUrl, releasedUrl].entries())
      shares[index].push(await withPage(new URL(address, base), measure, SLOWDOWN));
  }
  const [now, then] = shares.map(median);
  report(
    `frames ${what}, slowed, against idle`,
    `${now.toFixed(0)}% (the release: ${then.toFixed(0)}%)`,
    now >= target,
    `at least ${target}%`,
  );
}

const play = (speed) => async (page) => {
  await page.getByLabel("Speed").selectOption(speed);
  await page.getByRole("button", { name: "Play", exact: true }).click();
};

const grab = (selector) => async (page) => {
  await page.locator(selector).hover({ force: true });
  await page.mouse.down();
  return "drag";
};

try {
  console.log(`| in Chromium ${browser.version()} | measured | target |\n|---|---|---|`);
  const word = randomWord(1, 1000);
  const tall = { word: "(a t)^40 a t^-40", at: "part2" };
  await reportFrames(
    "while the opening word plays at 4×",
    95,
    { word: OPENING, at: "step1.1" },
    play("4"),
  );
  await reportFrames("while a tall part two plays at 4×", 95, tall, play("4"));
  await reportFrames("while 1,000 letters play at 4×", 95, { word, at: "step3.20" }, play("4"));
  await reportFrames("while the graph turns", 90, { mode: "explore" }, grab("svg.scene"));
  await reportFrames(
    "while E is dragged",
    95,
    { mode: "explore", topic: "distance" },
    grab("[data-label=E]"),
  );
  await reportFrames(
    "while the chapter scrolls",
    90,
    new URL("notes.html", pageUrl),
    () => "scroll",
  );

  const targets = { "the first picture": 1, "the controls answer": 1 };
  await reportStartUp("on the page", "index.html", targets);
  await reportStartUp("in the chapter", "notes.html", targets);

  const [longest, seconds] = await withPage({ at: "start" }, longestTaskOfGif);
  const [, before] = await withPage(new URL("#at=start", releasedUrl), longestTaskOfGif);
  const making = `${(seconds / before).toFixed(2)} (${seconds.toFixed(1)} s, ${before.toFixed(1)} s)`;
  const isQuick = seconds <= before;
  report(
    "time to make the List A example's GIF, against the release",
    making,
    isQuick,
    "at most 1",
  );
  const gif = `${longest.toFixed(0)} ms`;
  report("longest task meanwhile", gif, longest <= 100, "at most 100 ms");

  for (const [name, letters] of [
    ["PNG", 1000],
    ["Save as HTML", 1000],
    ["GIF", 13],
  ]) {
    const [usual, large] = [await exportTime(name, letters), await exportTime(name, 10 * letters)];
    const figure = `${(large / usual).toFixed(1)} (${large} ms, ${usual} ms)`;
    report(
      `${name} of ${10 * letters} letters, against ${letters}`,
      figure,
      large <= 12 * usual,
      "at most 12",
    );
  }

  const work = await withPage({ word, at: "step3.20" }, async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const busy = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      const counted = metrics.filter(({ name }) =>
        /^(Script|Layout|RecalcStyle)Duration$/.test(name),
      );
      return 1000 * counted.reduce((sum, { value }) => sum + value, 0);
    };
    const before = await busy();
    await page.waitForTimeout(SAMPLE);
    return (await busy()) - before;
  });
  report("script, style and layout while paused", `${work.toFixed(2)} ms`, work === 0, "none");

  const seeks = [];
  for (const letters of [100, 10_000]) {
    seeks.push(
      await withPage({ word: randomWord(1, letters) }, (page) => page.evaluate(seekCost, SEEKS)),
    );
  }
  const [short, long] = seeks;
  const ratio = long.time / short.time;
  const times = `${ratio.toFixed(2)} (${long.time.toFixed(2)} ms, ${short.time.toFixed(2)} ms)`;
  report("a seek in 10,000 letters, against 100", times, ratio <= 3, "at most 3");
  report(
    "most SVG nodes, 10,000 letters and 100",
    `${long.nodes}, ${short.nodes}`,
    long.nodes < 2 * short.nodes,
    "bounded by the viewport",
  );

  const size = gzipSync(readFileSync(new URL(pageUrl))).length / 1000;
  report("`dist/index.html`, gzipped", `${size.toFixed(1)} kB`, size <= 1050, "at most 1,050 kB");
} finally {
  await browser.close();
}
