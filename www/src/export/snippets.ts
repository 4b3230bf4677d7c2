// Settings as a link, as HTML to paste, and as a page that stands alone.

import { SETTING_NAMES } from "../activities";
import { findChapter, PAGE_TITLE } from "../page/chapter";
import { bundleSource, NEEDS } from "../runtime/wasm";
import { givenSettings, toAddress } from "../settings/address";
import type { Settings } from "../settings/common";
import { LONGEST_LINKED } from "../settings/linked-lesson";

/** Only the page has an address of its own to share. */
export function hasAddress(isPage: boolean): boolean {
  return isPage && location.protocol !== "about:";
}

export function link(settings: Settings): string {
  if (Object.values(settings).some((value) => value.length > LONGEST_LINKED)) {
    throw new Error("this is too long for a link, so save it as HTML instead");
  }
  // Chat tools end a link at a bare caret.
  return toAddress(settings, SETTING_NAMES).replaceAll("^", "%5E");
}

export function iframeSnippet(settings: Settings): string {
  const style = "width: 100%; height: 720px; border: 0";
  return `<iframe src="${escaped(link(settings))}" title="Shortest words in BS(1,p)" style="${style}" allow="fullscreen; clipboard-write" allowfullscreen></iframe>`;
}

export function elementSnippet(settings: Settings): string {
  return `<script src="bs-geodesic.js"></script>\n${element(settings, "")}`;
}

/** The page carries the chapter if this document does. */
export async function savedPage(settings: Settings): Promise<string> {
  const chapter = await findChapter();
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${PAGE_TITLE}</title>`,
    `<body>\n${element(settings, " data-page")}`,
    `<script>${bundleSource()}</script>`,
    chapter?.html ?? "",
  ].join("\n");
}

function element(settings: Settings, more: string): string {
  const attributes = givenSettings(settings).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<bs-geodesic${more}${attributes.join("")}>${more && NEEDS}</bs-geodesic>`;
}

/** Line breaks are escaped too, since a blank line would end an HTML block in Markdown. */
function escaped(text: string): string {
  return text.replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
