import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of `names` on PATH. */
export function findOnPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** With no Chromium named or on PATH, Playwright uses its own. */
export const launchOptions = {
  executablePath:
    process.env.BSG_CHROMIUM ?? findOnPath("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-gpu", "--disable-quic"],
};

export const pageUrl = new URL("../../dist/index.html", import.meta.url).href;
export const scriptUrl = new URL("../../dist/bs-geodesic.js", import.meta.url).href;

/** A seeded source of numbers from 0 up to 1. */
export function seeded(seed) {
  let state = seed * 7919 + 12345;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function randomWord(seed, letters) {
  const random = seeded(seed);
  return Array.from({ length: letters }, () => "aAtT"[Math.floor(4 * random())]).join("");
}
