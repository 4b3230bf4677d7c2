// Turns the chapter's Markdown into a template for the page to carry, and into a page of its own.

import { readFile } from "node:fs/promises";
import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import subsetFont from "subset-font";
import temml from "temml";
import { withScale } from "./scale.mjs";
import { withStills } from "./stills.mjs";

const FACES = [
  ["Notes Serif", "stix-two-text", 400, "normal"],
  ["Notes Serif", "stix-two-text", 400, "italic"],
  ["Notes Serif", "stix-two-text", 600, "normal"],
  ["Notes Math", "stix-two-math", 400, "normal"],
];
/** Browsers set a variable with these characters, which the text itself does not hold. */
const MATH_ITALICS = `ℎ${String.fromCodePoint(...Array.from({ length: 52 }, (_, index) => 0x1d434 + index))}`;
/** How www/src/page/chapter.ts finds the chapter. */
const MARK = "data-bs-geodesic-chapter";

const markdown = new MarkdownIt({ html: true, typographer: true }).use(tex, {
  render: (/** @type {string} */ source, /** @type {boolean} */ displayMode) => {
    const math = temml.renderToString(source, { displayMode, throwOnError: true });
    // A translator would take the variable a for an article.
    const tag = displayMode ? "div" : "span";
    return `<${tag} translate="no">${math}</${tag}>`;
  },
});

/**
 * @param {string} script the classic script, which defines the element
 * @returns {Promise<{ template: string, page: string }>}
 */
export async function chapter(script) {
  const source = await readFile("www/notes/notes.md", "utf8");
  // Markdown leaves the inside of a block of HTML alone, and an exercise's question needs formulas.
  const body = markdown
    .render(source)
    .replace(/(?<=<summary>).*(?=<\/summary>)/g, (question) => markdown.renderInline(question))
    .replaceAll("<bs-geodesic ", "<bs-geodesic data-lazy ");
  const fonts = await Promise.all(FACES.map((face) => fontFace(face, body + MATH_ITALICS)));
  const content = `
<!-- Includes subsets of STIX Two Text and STIX Two Math, Copyright 2001-2021 The STIX Fonts Project Authors,
under the SIL Open Font License 1.1, whose text is at the top of the script. Includes the style sheet and font of
Temml, Copyright (c) 2020 Ron Kok, under the MIT License, whose text is there too. -->
<style>${fonts.join("")}${await temmlStyles()}${withScale(await readFile("www/notes/notes.css", "utf8"))}</style>
<nav><button type="button">Open the full page</button></nav>
<main tabindex="-1">
${inAscii(body)}</main>
`;
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(source)?.[1]}</title>
<link rel="icon" href="data:,">
</head>
<body>
<div ${MARK}>${withStills(content)}</div>
<script>${script}</script>
</body>
</html>
`;
  // The page's own script is running by the time that it opens the chapter, so that needs no stills.
  return { template: `<template ${MARK}>${content}</template>`, page };
}

/**
 * One character outside Latin-1 makes a browser hold the whole page, with its megabyte of script, at
 * two bytes a character. That delays the first picture by a quarter.
 * @param {string} html
 * @returns {string}
 */
function inAscii(html) {
  return html.replace(/[\u0080-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0)};`);
}

/** @returns {Promise<string>} the rules that draw what MathML leaves out, such as an overline */
async function temmlStyles() {
  const folder = "node_modules/temml/dist";
  const font = (await readFile(`${folder}/Temml.woff2`)).toString("base64");
  const rules = await readFile(`${folder}/Temml-Local.css`, "utf8");
  return rules.replace("url('Temml.woff2')", `url(data:font/woff2;base64,${font})`);
}

/**
 * @param {(string | number)[]} face
 * @param {string} text
 * @returns {Promise<string>} a rule that holds the font, cut down to the text
 */
async function fontFace([family, font, weight, style], text) {
  const file = `node_modules/@fontsource/${font}/files/${font}-latin-${weight}-${style}.woff2`;
  const subset = await subsetFont(await readFile(file), text, { targetFormat: "woff2" });
  const url = `data:font/woff2;base64,${subset.toString("base64")}`;
  return `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};src:url(${url})}\n`;
}
