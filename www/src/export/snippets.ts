// Settings as HTML to paste, and as a page that stands alone.

import type { Parameters } from "../../generated/bs_geodesic.js";
import { ownColours } from "../element/colours";
import { findChapter, PAGE_TITLE } from "../page/chapter";
import type { Picture } from "../playback/picture";
import { bundleSource, NEEDS } from "../runtime/wasm";
import { asksForMore, stillCss, stillOf } from "../still/still";
import { STILL } from "../still/takeover";

/** Only the page has an address of its own to share. */
export function hasAddress(isPage: boolean): boolean {
  return isPage && location.protocol !== "about:";
}

export function iframeSnippet(link: string): string {
  const style = "width: 100%; height: 720px; border: 0";
  return `<iframe src="${escaped(link)}" title="Shortest words in BS(1,p)" style="${style}" allow="fullscreen; clipboard-write" allowfullscreen></iframe>`;
}

export function elementSnippet(settings: Parameters): string {
  return `<script src="bs-geodesic.js"></script>\n${element(settings, "", "")}`;
}

/** The page carries its own still, and the chapter if this document does. */
export async function savedPage(settings: Parameters, picture: Picture): Promise<string> {
  const still = placedStill(settings, picture);
  const attributes = [...settings, ...ownColours(picture.element)];
  const chapter = await findChapter();
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${PAGE_TITLE}</title>`,
    `<style>${stillCss()}</style>`,
    `<body>\n${element(attributes, " data-page", `<p>${NEEDS}</p><div ${STILL}>${still}</div>`)}`,
    `<script>document.querySelector("[${STILL}]").hidden=${asksForMore()}</script>`,
    `<script>${bundleSource()}</script>`,
    chapter?.html ?? "",
  ].join("\n");
}

/** In a window of the screen's present shape, it stands exactly where the live picture will. */
function placedStill(settings: Parameters, picture: Picture): string {
  const still = stillOf({ attributes: settings }, picture.size);
  if (!still) return "";
  const box = picture.element.getBoundingClientRect();
  const screen = picture.element.closest(".app")?.getBoundingClientRect() ?? box;
  const across = (pixels: number): string => `${((100 * pixels) / screen.width).toFixed(2)}%`;
  const down = (pixels: number): string => `${((100 * pixels) / screen.height).toFixed(2)}%`;
  Object.assign(still.style, {
    left: across(box.x - screen.x),
    top: down(box.y - screen.y),
    width: across(box.width),
    height: down(box.height),
  });
  return still.outerHTML;
}

function element(settings: Parameters, more: string, content: string): string {
  const attributes = settings.map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<bs-geodesic${more}${attributes.join("")}>${content}</bs-geodesic>`;
}

/** Line breaks are escaped too, since a blank line would end an HTML block in Markdown. */
function escaped(text: string): string {
  return text.replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
