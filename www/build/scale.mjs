// The sizes and colours that the pictures use, for the scripts and style sheets to share.

import { readFile } from "node:fs/promises";
import { initSync, inks, sizes } from "../generated/bs_geodesic.js";

export const MODULE = "www/generated/bs_geodesic_bg.wasm";
initSync({ module: await readFile(MODULE) });

/** @type {Record<string, Record<string, number>>} src/scene/scale.rs, as in `SCALE.gap.WIDE` */
export const SCALE = {};
for (const [group, name, size] of sizes()) SCALE[group] = { ...SCALE[group], [name]: size };

/**
 * Fills in `env(gap-WIDE)` with a size, and `env(dark-paper)` with a theme's colour. Unlike a
 * custom property, this works in a media query too.
 * @param {string} css
 * @returns {string}
 */
export function withScale(css) {
  return css.replace(/env\((\w+)-([\w-]+)\)/g, (whole, group, name) => {
    if (SCALE[group]?.[name]) return `${SCALE[group][name]}px`;
    const isTheme = ["light", "dark", "print"].includes(group);
    const ink = isTheme && inks(group).find(([own]) => own === name);
    if (!ink) throw new Error(`${whole} is no size or colour`);
    return `#${ink[1]}`;
  });
}
