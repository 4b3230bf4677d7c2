// Reports what the page costs to download. With --check, fails if it is over the limit.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** A guard against accidents, such as a whole font in the bundle. Raise it when real work must. */
const LIMIT_KB = 1100;

const size = gzipSync(readFileSync("dist/index.html")).length / 1000;
console.log(`dist/index.html: ${size.toFixed(1)} kB gzipped`);

if (process.argv.includes("--check") && size > LIMIT_KB) {
  console.error(`The page may be at most ${LIMIT_KB} kB gzipped.`);
  process.exitCode = 1;
}
