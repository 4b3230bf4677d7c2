// Serves a host page and the built files from memory, and records every request.

import { readFileSync } from "node:fs";
import { Figure } from "./figure.mjs";

export const ORIGIN = "http://localhost:1";
export const SCRIPT = '<script src="bs-geodesic.js"></script>';
export const built = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8");

/** Returns the first figure, and the paths that were asked for. */
export async function openHost(page, body, headers = {}) {
  const requests = [];
  await page.route("**/*", (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    requests.push(name);
    if (name === "notes")
      return route.fulfill({
        body: `<!doctype html><body>${body}`,
        contentType: "text/html",
        headers,
      });
    return route.fulfill({
      body: built(name),
      contentType: name.endsWith("html") ? "text/html" : "text/javascript",
    });
  });
  await page.goto(`${ORIGIN}/notes`);
  return { figure: new Figure(page), requests };
}
