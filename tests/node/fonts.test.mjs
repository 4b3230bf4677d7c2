import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { advances } from "../../www/build/fonts.mjs";

test("pictures measure text by the fonts that are bundled", async () => {
  const kept = readFileSync("src/scene/advances.rs", "utf8").replaceAll("\r", "");
  assert.equal(kept, await advances(), "run `cargo xtask snapshots`");
});
