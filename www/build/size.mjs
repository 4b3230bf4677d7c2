// Reports what the page costs to download. With --check, fails if it is over the limit.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const TARGET_KB = 200;
const LIMIT_KB = 250;

const size = gzipSync(readFileSync("dist/index.html")).length / 1000;
const verdict = size <= TARGET_KB ? "within" : "over";
console.log(
  `dist/index.html: ${size.toFixed(1)} kB gzipped, ${verdict} the ${TARGET_KB} kB target`,
);

if (process.argv.includes("--check") && size > LIMIT_KB) {
  console.error(`The page may be at most ${LIMIT_KB} kB gzipped.`);
  process.exitCode = 1;
}
