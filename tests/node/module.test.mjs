// What the compiled module says about its sources.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const module = readFileSync(join(checkout, "www/generated/bs_geodesic_bg.wasm"), "latin1");

test("the module keeps the file names that panics print", () => {
  assert.ok(/src[/\\]paper[/\\]\w+\.rs/.test(module));
});

test("the module names no folder of the machine that built it", () => {
  const folders = [join(checkout, "src"), join(homedir(), ".cargo"), join(homedir(), ".rustup")];
  assert.deepEqual(
    folders.filter((folder) => module.includes(folder)),
    [],
  );
});
