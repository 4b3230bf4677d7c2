// Works out the chapter's equations and numbers. Its figures are in the browser tests.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { area, count, equal, growth, length, shorten } from "../../dist/bs-geodesic.mjs";
import { initSync, State } from "../../www/generated/bs_geodesic.js";

const read = (path) => readFileSync(new URL(`../../www/${path}`, import.meta.url));
initSync({ module: read("generated/bs_geodesic_bg.wasm") });

const prose = String(read("notes/notes.md")).replace(/\s+/g, " ");
/** Those before the last section, which is about another group. */
const formulas = [...prose.split("## What about")[0].matchAll(/\$\$?([^$]+)\$\$?/g)].map(
  ([, formula]) => formula,
);

/** What a pattern captures in the chapter, with numbers as numbers. */
function stated(pattern) {
  assert.match(prose, pattern);
  const parse = (text) => (/^[\d,]+$/.test(text) ? Number(text.replaceAll(",", "")) : text);
  return pattern.exec(prose).slice(1).map(parse);
}

const spell = (word) =>
  [...word.matchAll(/([at])(?:\^\{?(-?)(\d+))?/g)]
    .map(([, letter, minus, power]) => (minus ? letter.toUpperCase() : letter).repeat(power ?? 1))
    .join("");

/** Each vertex of a path as `[x, level]`. Floats hold these exactly. */
function walk(letters, p = 2) {
  let [x, level] = [0, 0];
  return [...letters].map((letter) => {
    x += ({ a: 1, A: -1 }[letter] ?? 0) * p ** level;
    level += { t: 1, T: -1 }[letter] ?? 0;
    return [x, level];
  });
}

const endOf = (letters, p) => String(walk(letters, p).at(-1));
const worths = (letters) =>
  walk(letters).flatMap(
    ([, level], index) => ({ a: 2 ** level, A: -(2 ** level) })[letters[index]] ?? [],
  );

/** The length of the shortest word that fits a pattern and ends where `letters` does. */
function shortest(letters, fits, p = 2) {
  const end = endOf(letters, p);
  for (let words = [""]; ; ) {
    const found = words.find((word) => fits(word) && endOf(word, p) === end);
    if (found) return found.length;
    words = words.flatMap((word) => [..."aAtT"].map((letter) => word + letter));
    words = words.filter((word) => !/aA|Aa|tT|Tt/.test(word));
  }
}

const isTidy = (word) => /^T*([aA]?t)*(a*|A*)T*$/.test(word);
const topOf = (word) => Math.max(...walk(word).map(([, level]) => level));
const idsOf = (word) => {
  const state = new State();
  const { count } = state.send({ open: { attributes: [["word", word]] } }, 0).changed.step;
  const idOf = (_, step) => state.send({ seek: step + 1 }, 0).changed.step.id;
  return Array.from({ length: count - 1 }, idOf);
};

const [example, letters, tidy, fewer] = stated(
  /The word \$([^$]+)\$ has (\d+) letters, and part one turns it into \$([^$]+)\$, which has (\d+)/,
);
const [geodesic] = stated(/Here that gives \$\$[^=]+= ([^$]+)/);

test("every equation between words holds", () => {
  const equations = formulas.filter((formula) =>
    /^[at][at\d\s^{}-]* = [at\d\s^{}=-]+$/.test(formula),
  );
  assert.ok(equations.length >= 8, `${equations}`);
  for (const equation of equations) {
    const p = equation.endsWith("a^5") ? 5 : 2;
    const ends = equation.split(" = ").map((word) => endOf(spell(word), p));
    assert.equal(new Set(ends).size, 1, equation);
  }
});

test("the puzzle's moves are the letters of the geodesic", () => {
  const [scale, shift, slow, fast, maps] = stated(
    /mapsto (\d)y \+ (\d+)\$ out of.*?takes (\d+) moves\. These take only (\d+): \$(.*?)\$\./,
  );
  const written = ([x, level]) => `${level ? 2 ** level : ""}y ${x < 0 ? "-" : "+"} ${Math.abs(x)}`;
  assert.deepEqual(maps.split("$, $"), walk(spell(geodesic)).map(written));
  const word = `a^${shift} t^${Math.log2(scale)}`;
  assert.ok(equal(word, geodesic));
  assert.deepEqual([spell(word).length, length(word)], [slow, fast]);
});

test("the famous power and loop have their sizes", () => {
  const [loop] = stated(/over the hill there: \$\$([^$]+)/);
  const loopOf = (n) => loop.replaceAll("\\,", "").replaceAll(/\bn\b/g, n);
  for (let n = 1; n < 12; n++) {
    assert.equal(length(`a^${2 ** n}`), 2 * n);
    assert.deepEqual(
      [spell(loopOf(n)).length, Number(area(loopOf(n)))],
      [4 * n + 4, 2 * (2 ** n - 1)],
    );
    assert.equal(Number(area(loopOf(n), { p: 3 })), 3 ** n - 1);
  }
  const [drawn, n, ...sizes] = stated(
    /paths=": ([^"]+)" fill.*?\$n = (\d)\$: (\d+) letters round (\d+) bricks/,
  );
  assert.equal(spell(drawn), spell(loopOf(n)));
  assert.deepEqual([spell(drawn).length, Number(area(drawn))], sizes);
});

test("every sum holds", () => {
  const sums = formulas.filter(
    (formula) => /^[-\d].*[=<]/.test(formula) && !/[a-zA-Z]/.test(formula.replace("\\cdot", "")),
  );
  assert.equal(sums.length, 5);
  for (const sum of sums) {
    const script = sum.replace("\\cdot", "*").replace("^", "**").replace("=", "===");
    assert.ok(new Function(`return ${script}`)(), sum);
  }
});

test("every length that it states is the least", () => {
  const claims = [...prose.matchAll(/\$([^$]+)\$ has length (\d+)/g)];
  assert.equal(claims.length, 3);
  for (const [, word, least] of claims) assert.equal(length(word), Number(least), word);

  const [run] = stated(/never has (\d+) or more/);
  assert.deepEqual([length(`a^${run - 1}`), length(`a^${run}`)], [run - 1, run - 1]);
  const [bricks, short] = stated(
    /a \*\*run\*\* of \$(\d)p\$ is too long.*at most (\d+) edges to cross/,
  );
  for (const p of [2, 3, 4, 10]) {
    assert.ok(length(`a^${bricks * p}`, { p }) < bricks * p);
    for (let edges = 1; edges <= short; edges++) assert.equal(length(`a^${edges}`, { p }), edges);
  }

  const [trip, saving] = stated(/the one in \$([^$]+)\$ saves (\d+) steps/);
  assert.equal(walk(spell(trip)).at(-1)[0] - spell(trip).length, saving);
});

test("the example has its lengths, its heights and its two sums", () => {
  assert.ok(equal(example, tidy) && isTidy(spell(tidy)));
  const least = shortest(spell(example), () => true);
  assert.deepEqual(
    [example, tidy, geodesic].map((word) => spell(word).length),
    [letters, fewer, least],
  );
  assert.deepEqual(stated(/touches \$E\$ after (\d+) steps/), [least]);
  assert.deepEqual(stated(/geodesic, takes (\d+) steps\. The solid [^.]+ takes (\d+)/), [
    least,
    fewer,
  ]);
  assert.equal(count(example), 1n);

  const [low, high, ...lengths] = stated(/levels (\d) to (\d) takes (\d+), (\d+) and (\d+) steps/);
  const turningOn = (level) =>
    shortest(spell(example), (word) => isTidy(word) && topOf(word) === level);
  assert.deepEqual([low, low + 1, high].map(turningOn), lengths);

  const [due, ...sums] = stated(
    /must pay (\d+)\. .*? as \$\d+ = ([^$]+)\$.*?change: \$\d+ = ([^$]+)\$/,
  );
  assert.equal(walk(spell(example)).at(-1)[0], due);
  assert.deepEqual(
    [tidy, geodesic].map((word) => worths(spell(word)).join(" + ")),
    sums,
  );
  assert.equal(topOf(spell(tidy)), topOf(spell(geodesic)));
});

test("corners cost what it says", () => {
  const [level, ...costs] = stated(
    /On level (\d), up their own sides, the corners cost (\d+) and (\d+)/,
  );
  const upTo = (word, p) => shortest(word, (way) => /^[aAt]*t$/.test(way), p);
  const [toU] = new RegExp(`(a?t){${level}}`).exec(spell(tidy));
  assert.deepEqual([upTo(toU), upTo(`${toU}A`)], costs);
  assert.deepEqual(stated(/brick costs (\d+) and the other costs (\d+)/), [
    upTo("at", 5),
    upTo("atA", 5),
  ]);
});

test("a word that ends lower can be shorter than any tidy form", () => {
  const [word, own, form, least] = stated(
    /word \$([^$]+)\$ has (\d+) letters, but its shortest tidy form, \$([^$]+)\$, has (\d+)/,
  );
  assert.ok(equal(word, form) && isTidy(spell(form)));
  assert.deepEqual(
    [spell(word).length, spell(form).length, shortest(spell(word), isTidy)],
    [own, least, least],
  );
});

test("columns arrive and cross where it says", () => {
  const arrivals = (word, level) =>
    walk(word).flatMap(([, at], index) =>
      at === level && /t/i.test(word[index]) ? index + 1 : [],
    );
  const [word, ...numbers] = stated(
    /word="([^"]+)"[^>]+detail="paper".*?Columns (\d+), (\d+) and (\d+) all arrive on level (\d)/,
  );
  assert.deepEqual(arrivals(spell(word), numbers.pop()), numbers);

  const crossings = (word) => [...arrivals(word, 0), ...arrivals(word, 1)].sort((a, b) => a - b);
  assert.deepEqual(
    crossings(spell(example)),
    stated(/Columns (\d+), (\d+) and (\d+) cross one row/),
  );
  const zigzag = spell(stated(/no third arrival, as in \$([^$]+)\$/)[0]);
  assert.deepEqual([crossings(zigzag).length, arrivals(zigzag, 1).length], [3, 2]);
});

test("a hill takes one slide fewer than its height", () => {
  const [fewer] = stated(/That makes \$k - (\d)\$ slides/);
  for (const k of [2, 5, 12]) {
    const slides = idsOf(`t^${k} (a t^-1)^${k}`).filter((id) => id.startsWith("step6"));
    assert.equal(slides.length, k - fewer);
  }
});

test("the balls have the sizes that it states", () => {
  const claims = [...prose.matchAll(/ball of radius (\d+) has ([\d,]+\d)/g)];
  assert.equal(claims.length, 2);
  for (const [, radius, size] of claims)
    assert.equal(
      growth(Number(radius))
        .reduce((sum, sphere) => sum + sphere)
        .toLocaleString("en"),
      size,
    );
});

test("the last section is true of BS(2,3)", () => {
  const [relation, u, v] = stated(
    /Change the rule to \$([^$]+)\$.*?\$u = ([^$]+)\$ and \$v = ([^$]+)\$/,
  );
  const isLoop = (word) => equal(word, "1", { relation });
  const [drawn, rows] = stated(/relation="BS\(2,3\)" word="([^"]+)".*?\$E\$ is (\d+) rows from/);
  const commutator = `[${u}, ${v}]`;
  assert.ok(
    equal(commutator, "1") && !isLoop(commutator) && equal(commutator, drawn, { relation }),
  );
  assert.equal(endOf(spell(drawn), 3 / 2), "0,0");
  const form = shorten(drawn, { relation, format: "britton" }).geodesic;
  assert.deepEqual(
    [form, drawn].map((word) => spell(word).match(/t/gi).length),
    [rows, rows],
  );

  for (const pinch of stated(/such as \$([^$]+)\$ or \$([^$]+)\$\. Going along/))
    assert.match(shorten(pinch, { relation, format: "britton" }).geodesic, /^a\^\d$/);
  const [doubled, reduced] = stated(
    /The word \$(\[[^$]+)\$ does have pinches, and is \$([^$=]+) = 1/,
  );
  assert.equal(doubled, commutator.replaceAll("a", "a^2"));
  assert.ok(isLoop(doubled) && isLoop(reduced) && isLoop("t a^4 t^-1 a^-6"));

  const [limit] = stated(/it stops at (\d+) letters/);
  assert.equal(length(`t^${limit}`, { relation }), limit);
  assert.throws(() => length(`t^${limit + 1}`, { relation }));
});
