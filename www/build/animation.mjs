// Renews the README's picture, by asking the built page for a GIF of the opening word: a pointer
// move, the wall rising, and the answer.

import { chromium } from "@playwright/test";
import { launchOptions, pageUrl } from "../../tests/browser/support.mjs";
import examples from "../src/controls/menus/examples.json" with { type: "json" };

const settings = { word: examples[0].word, from: "step3.1", to: "result", theme: "light" };

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 860, height: 700 } });
  await page.goto(`${pageUrl}#${new URLSearchParams(settings)}`);
  await page.getByRole("button", { name: "Share" }).click();
  const download = page.waitForEvent("download", { timeout: 300_000 });
  await page.getByRole("button", { name: "GIF" }).click();
  await (await download).saveAs("docs/animation.gif");
} finally {
  await browser.close();
}
