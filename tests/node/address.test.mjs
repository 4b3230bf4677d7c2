// Links, as they are read and written.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importSource } from "./source.mjs";

const { initSync, readParameters, toAddress } = await importSource(
  "settings/address",
  "../generated/bs_geodesic.js",
);
initSync({
  module: readFileSync(new URL("../../www/generated/bs_geodesic_bg.wasm", import.meta.url)),
});

test("a plus in an exponent's sum is a plus, and any other is a space", () => {
  for (const [written, word] of [
    ["a^(2^5+1)", "a^(2^5+1)"],
    ["a%5E(2%5E5+1)+t", "a^(2^5+1) t"],
    ["a^{(p+1)*(2+p)}+t", "a^{(p+1)*(2+p)} t"],
    ["a^(2+1)+(a+t)^2+(t)", "a^(2+1) (a t)^2 (t)"],
    ["a^(t^2+(a+t))", "a^(t^2 (a t))"],
    ["a^(2+*+3)", "a^(2 * 3)"],
    ["a^(2+*+3+1)", "a^(2 * 3+1)"],
    ["a^(2%20*%203+1)", "a^(2 * 3+1)"],
    ["a^(2^(p-3)+1)+a^(99999^99999+1)", "a^(2^(p-3)+1) a^(99999^99999+1)"],
    ["a^(t^(2+1)+a)", "a^(t^(2+1) a)"],
    ["é+a^(2+t)+a^(1+1", "é a^(2 t) a^(1 1"],
    ["a^(2+%2B+1)", "a^(2 + 1)"],
    ["a^%282%2B1%29+t^2+1", "a^(2+1) t^2 1"],
  ])
    assert.equal(readParameters(`p=2&word=${written}&at=top`).get("word"), word);
});

test("only our own names are taken out of the query", () => {
  const addressOn = (href) => {
    globalThis.location = new URL(href);
    return toAddress({ word: "a^8", p: "" });
  };
  const page = "https://example.org/view";
  assert.equal(
    addressOn(`${page}?file=a%20b.html&p=3&token=x+y==#at=top`),
    `${page}?file=a%20b.html&token=x+y==#word=a^8`,
  );
  assert.equal(addressOn(`${page}?word=t&p=3`), `${page}#word=a^8`);
});
