import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  area,
  count,
  equal,
  growth,
  length,
  list,
  mark,
  read,
  shorten,
  within,
  words,
} from "../../dist/bs-geodesic.mjs";

function rows(name) {
  const lines = readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8").split(/\r?\n/);
  return lines.slice(1, -1).map((line) => line.split("\t"));
}

test("the recorded cases hold", () => {
  for (const [p, word, , , letters, geodesics, first] of rows("cases.tsv")) {
    const result = shorten(word, Number(p));
    assert.equal(result.length, Number(letters), word);
    assert.ok(equal(word, result.geodesic, p), word);
    assert.ok(within(word, result.length + 1, p) && !within(word, result.length, p), word);
    if (!geodesics) continue;
    assert.equal(count(word, p), BigInt(geodesics), word);
    const words = [...list(word, p)];
    assert.deepEqual([words[0], words.length], [first, Number(geodesics)], word);
  }
});

test("every notation is read", () => {
  for (const [typed, means] of rows("notation.tsv")) assert.ok(equal(typed, means, 1000), typed);
});

test("growth matches the recorded spheres", () => {
  for (const [p, radius, elements] of rows("spheres.tsv")) {
    assert.equal(growth(Number(radius), p).at(-1), BigInt(elements));
  }
  assert.throws(() => growth(2 ** 32 + 1), /too long/);
  assert.throws(() => growth(-1), RangeError);
});

test("options give the relation and the format", () => {
  assert.deepEqual(shorten("a^8"), { geodesic: "t a^4 t^-1", length: 6 });
  assert.deepEqual(shorten("x^6", { relation: "y^-1 x y = x^3", format: "unicode" }), {
    geodesic: "y⁻¹ x² y",
    length: 4,
  });
  assert.deepEqual([...list("a^8", { p: 2n, format: "letters" })], ["taaaaT", "ttaaTT"]);
});

test("a length is a bigint only where a number would be wrong", () => {
  assert.equal(length("t^(2^53 - 1)"), 2 ** 53 - 1);
  assert.equal(length("t^(2^53 + 1)"), 2n ** 53n + 1n);
  assert.ok(within("t^(10^50)", 10n ** 50n + 1n) && !within("t^(10^50)", 10n ** 50n));
});

test("an astronomical list can be started", () => {
  assert.ok(count("a^(3^200)") > 10n ** 20n);
  const [first, second] = list("a^(3^200)");
  assert.ok(first !== second && equal(first, second));
});

test("ten million letters are answered", () => {
  assert.deepEqual(shorten("at".repeat(5e6)), { geodesic: "a^-1 t^5000000 a", length: 5000002 });
  assert.equal(shorten("at".repeat(5e6), { p: 3, format: "letters" }).geodesic, "at".repeat(5e6));
});

test("errors point at the fault in UTF-16 offsets, and carry a hint", () => {
  const message = "`q` is not a generator";
  assert.throws(() => shorten("𝑡𝑎 q"), { message, start: 5, end: 6, hint: /a and t/ });
  assert.throws(() => list("(a"), { start: 0, end: 1 });
  assert.throws(() => length("a", { relation: "t a t^-1 = a^" }), { start: 13, end: 13 });
  for (const p of [1, 2.5, Number.NaN, 2 ** 32 + 2])
    assert.throws(() => length("a", p), /p cannot/);
  assert.throws(() => shorten("a", { format: "roman" }), { hint: /latex/ });
  assert.throws(() => shorten(8), TypeError);
  assert.throws(() => within(7, "a^8"), TypeError);
});

test("the limits are refusals, and the module works afterwards", () => {
  for (const word of ["(a t)^(10^12)", "a^9^9^9", "(".repeat(1e5), "a^".repeat(1e5)]) {
    assert.throws(() => shorten(word), { hint: /./ });
  }
  assert.throws(() => shorten("t^(10^9)", { format: "letters" }), /letters to write out/);
  assert.equal(length(`${"(".repeat(500)}a${")".repeat(500)}`), 1);
});

test("notes reach the caller, and only where there are any", () => {
  const notes = ["u^v is read as v⁻¹ u v, as in GAP."];
  assert.deepEqual(read("a^t"), { asRead: "t⁻¹ a t", notes });
  assert.deepEqual(read("a t"), { asRead: "a t", notes: [] });
  assert.deepEqual(shorten("a", { relation: "a^t = a^2" }), { geodesic: "a", length: 1, notes });
  assert.deepEqual(shorten("a"), { geodesic: "a", length: 1 });
});

test("lists, named exponents and the forms of an element", () => {
  assert.deepEqual(words("[ a^8, t*a ]"), ["a^8", "t*a"]);
  assert.throws(() => shorten("[ a^8, t*a ]"), /a list of 2 words/);
  assert.equal(length("a^(2^n) t^m", { let: { n: 100, m: 0n } }), 200);
  assert.throws(() => length("a^n"), /`n` has no value/);
  assert.equal(shorten("T a^3 t t", { format: "matrix" }).geodesic, "[[2, 3/2], [0, 1]]");
  assert.equal(shorten("[[2, 3/2], [0, 1]]", { format: "britton" }).geodesic, "t^-1 a^3 t^2");
});

test("other groups have their recorded lengths, and refuse what is for BS(1,p)", () => {
  for (const [m, n, word, letters, geodesic] of rows("other-groups.tsv")) {
    const group = { relation: `BS(${m},${n})` };
    const result = shorten(word, group);
    assert.deepEqual([result.length, length(word, group)], [Number(letters), Number(letters)]);
    assert.ok(equal(result.geodesic, geodesic, group), word);
    assert.ok(within(word, result.length + 0.5, group) && !within(word, result.length, group));
  }
  const relation = "BS(2,3)";
  assert.deepEqual(shorten("a^3000 t", { relation, format: "britton" }), {
    geodesic: "t a^2000",
    length: Number.NaN,
  });
  assert.deepEqual(
    [21, 1001n, Number.POSITIVE_INFINITY].map((k) => within("a^1000", k, { relation })),
    [false, true, true],
  );
  for (const ask of [shorten, length])
    assert.throws(() => ask("a^1000", { relation }), /search, which is not a fast method/);
  for (const ask of [count, list]) assert.throws(() => ask("a", { relation }), /is for BS\(1,p\)/);
  assert.throws(() => growth(3, { relation }), /is for BS\(1,p\)/);
  assert.throws(() => shorten("a", { relation, format: "matrix" }), /is for BS\(1,p\)/);
});

test("area gives the known counts, for huge exponents too, and refuses what is no loop", () => {
  for (const [p, loop, bricks] of rows("areas.tsv")) assert.equal(area(loop, p), BigInt(bricks));
  assert.equal(area("[t^n a t^-n, a]", { let: { n: 500 } }), 2n * (2n ** 500n - 1n));
  assert.throws(() => area("t a"), /not a loop/);
  assert.throws(() => area("1", { relation: "BS(2,3)" }), /BS\(1,p\)/);
});

test("mark takes any geodesic, counts letters as written, and throws only for the word", () => {
  const why = "You arrived in 6 moves. No path is shorter.";
  assert.deepEqual(mark("a^8", "ttaaTT"), { verdict: "right", letters: 6, length: 6, why });
  const { verdict, letters } = mark("x", "x x^-1 x", { relation: "y x y^-1 = x^3" });
  assert.deepEqual([verdict, letters], ["too long", 3]);
  assert.equal(mark("a", "a^(10^20)").letters, 10n ** 20n);
  assert.deepEqual(mark("a", ""), { verdict: "blank", length: 1, why: "There is no answer." });
  assert.equal(mark("a", "a^(9^9^9)").verdict, "unreadable");
  assert.throws(() => mark("a q", "a"), { start: 2, end: 3 });
});
