// Cuts the page's fonts down to the characters that it sets.

import { readFile } from "node:fs/promises";
import { create } from "fontkit";
import subsetFont from "subset-font";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const MATH_SIGNS = " 0123456789−+=()[],.|/<>…×";
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const PROSE = `${ASCII}−–×…’“”·`;

/** Kerning, and digits of equal width for counters and tables. */
const FEATURES = ["kern", "tnum"];

/** @type {Record<string, { font: string, cut: string, text: string }>} */
const SUBSETS = {
  "math-italic": { font: "stix-two-text", cut: "400-italic", text: LETTERS },
  "math-upright": { font: "stix-two-text", cut: "400-normal", text: MATH_SIGNS },
  "sans-regular": { font: "inter", cut: "400-normal", text: PROSE },
  "sans-semibold": { font: "inter", cut: "600-normal", text: PROSE },
};

/**
 * @param {string} name a key of `SUBSETS`
 * @returns {Promise<Uint8Array>} the subset as WOFF2
 */
export async function subset(name) {
  const { font, cut, text } = SUBSETS[name];
  const whole = await readFile(`node_modules/@fontsource/${font}/files/${font}-latin-${cut}.woff2`);
  return subsetFont(whole, text, {
    targetFormat: "woff2",
    keepFeatures: FEATURES,
    noHinting: true,
  });
}

/** @returns {Promise<string>} the text of src/scene/advances.rs, from which pictures measure text */
export async function advances() {
  let file = "//! The advance of each character of the bundled fonts, in thousandths of an em.\n";
  file += "//! `cargo xtask snapshots` writes this file from the fonts.\n";
  for (const [name, { text }] of Object.entries(SUBSETS)) {
    const font = create(Buffer.from(await subset(name)));
    const glyphs = [...new Set(text)].sort().map((character) => {
      const { advanceWidth } = font.glyphForCodePoint(character.codePointAt(0));
      const width = Math.round((1000 * advanceWidth) / font.unitsPerEm);
      return `('${character.replace(/['\\]/, "\\$&")}', ${width}),`;
    });
    const lines = glyphs.flatMap((_, at) => (at % 8 ? [] : glyphs.slice(at, at + 8).join(" ")));
    const constant = name.toUpperCase().replace("-", "_");
    file += `\n#[rustfmt::skip]\npub(super) const ${constant}: &[(char, u16)] = &[\n`;
    file += `    ${lines.join("\n    ")}\n];\n`;
  }
  return file;
}
