// Turns an entry point into one self-contained script.

import { build } from "esbuild";
import { assets } from "./assets.mjs";
import { notice } from "./notices.mjs";

// The first versions with all that the page uses: dvh units in Chrome, :has() in Firefox, and in
// Safari WebAssembly SIMD that is known to be right (docs/development.md says why).
const BROWSERS = ["chrome109", "firefox121", "safari17.4"];

const NETWORK_USE = /\b(fetch\(|XMLHttpRequest|importScripts\(|import\(|instantiateStreaming)/;

/**
 * @param {string} entry
 * @returns {Promise<string>} a classic script, safe to paste inside a script element
 */
export async function classicScript(entry) {
  return `${await selfCalling(entry, true)};\n`;
}

/**
 * The ES module holds its WebAssembly uncompressed, because `DecompressionStream` is asynchronous
 * and functions such as `shorten` are not.
 * @param {string} entry
 * @returns {Promise<string>} an ES module with the exports of `entry`
 */
export async function moduleScript(entry) {
  const { metafile } = await bundle(entry, false, { format: "esm", metafile: true });
  const names = Object.values(metafile.outputs)[0].exports;
  const locals = names.map((name) => `${name}: $${name}`).join(", ");
  const exported = names.map((name) => `$${name} as ${name}`).join(", ");
  const call = await selfCalling(entry, false, "exported");
  return `const { ${locals} } = ${call};\nexport { ${exported} };\n`;
}

/**
 * Wraps the bundle in a named function, whose text `bundleSource` in runtime/wasm.ts reads back.
 * @param {string} entry
 * @param {boolean} compressed
 * @param {string} [globalName] set to have the function return the entry's exports
 * @returns {Promise<string>} a call of that function
 */
async function selfCalling(entry, compressed, globalName) {
  const { outputFiles } = await bundle(entry, compressed, { format: "iife", globalName });
  const code = outputFiles[0].text;
  const request = code.match(NETWORK_USE);
  if (request) throw new Error(`${entry} must work offline, but contains ${request[0]}`);
  const ending = globalName ? `return ${globalName};` : "";
  return escapeForAnyPage(`(function bsGeodesicBundle(){${notice()}\n${code}${ending}})()`);
}

/**
 * @param {string} entry
 * @param {boolean} compressed
 * @param {import("esbuild").BuildOptions} options
 */
function bundle(entry, compressed, options) {
  return build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: BROWSERS,
    mainFields: ["module", "main"],
    legalComments: "none",
    logOverride: { "empty-import-meta": "error" },
    plugins: [assets(compressed)],
    ...options,
  });
}

/**
 * esbuild escapes `</script` and most non-ASCII text. This does the rest: regular expressions,
 * which a host's charset could garble, and `<!--`, which changes where a script element ends.
 * @param {string} code
 * @returns {string}
 */
export function escapeForAnyPage(code) {
  return code
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("<!--", "\\x3c!--");
}
