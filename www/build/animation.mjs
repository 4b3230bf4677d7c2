// Renews the README's picture, by asking the built page for a GIF of a short run in which both
// parts save letters.

import { chromium } from "@playwright/test";
import { launchOptions, pageUrl } from "../../tests/browser/support.mjs";

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 860, height: 700 } });
  await page.goto(`${pageUrl}#word=ataataaTTat&p=3&from=step3.1&theme=light`);
  await page.getByRole("button", { name: "Share" }).click();
  const download = page.waitForEvent("download", { timeout: 300_000 });
  await page.getByRole("button", { name: "GIF" }).click();
  await (await download).saveAs("docs/animation.gif");
} finally {
  await browser.close();
}
