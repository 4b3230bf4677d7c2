// The answers, with no picture. These work in Node as well as in a browser.

import { Answerer, type Census } from "../generated/bs_geodesic.js";
import { Trap } from "./runtime/fault";
import { narrowed } from "./runtime/numbers";
import { startSync, type Tenant, tenants } from "./runtime/wasm";

/** How words are written: `t a^4 t^-1`, `taaaaT`, `t*a^4*t^-1`, `t a^{4} t^{-1}` or `t a⁴ t⁻¹`. */
export type Format = "power" | "letters" | "gap" | "latex" | "unicode";

/** How `shorten` can write the element instead: `[[1, 8], [0, 1]]`, or as a normal form. */
export type Form = "matrix" | "britton";

/** The group to work in, and how to write answers. */
export interface Options {
  /** The p of t a t⁻¹ = aᵖ, from 2 to 1,000,000. The default is 2. */
  p?: number | bigint | string;
  /**
   * A relation that gives the letters, p and which way is up, such as `t^-1 a t = a^3`. It may also
   * give any other Baumslag-Solitar group, such as `BS(2,3)`. There, geodesics are found by search
   * and only up to 20 letters, and `count`, `list`, `growth`, `area`, `mark` and `matrix` are refused.
   */
  relation?: string;
  /** The default is `power`. */
  format?: Format | Form;
  /** The values of named exponents, such as `{ n: 5 }`. */
  let?: Record<string, number | bigint | string>;
}

/** Either p alone, or the options in full. */
export type Settings = number | bigint | string | Options;

/** A shortest word. */
export interface Shortened {
  geodesic: string;
  /**
   * A `bigint` only beyond `Number.MAX_SAFE_INTEGER`. With the format `britton` in a group other than
   * BS(1,p), it is `NaN` where search does not reach.
   */
  length: number | bigint;
  /** The conventions that were applied in reading the word, if there were any. */
  notes?: string[];
}

/** What an answer is worth. */
export type Verdict = "right" | "too long" | "wrong element" | "unreadable" | "blank";

/** What `mark` says of an answer. */
export interface Mark {
  verdict: Verdict;
  /** The answer's letters, with nothing cancelled. Absent if it is blank or unreadable. */
  letters?: number | bigint;
  /** The length of a shortest word. */
  length: number | bigint;
  /** For the student. */
  why: string;
}

/** How a word was understood. */
export interface Reading {
  /** In Unicode, with conjugates and commutators spelt out. Past 10,000 characters it ends in `…`. */
  asRead: string;
  /** A sentence for each convention that was applied. */
  notes: string[];
}

/** What is thrown for a bad word, a bad setting, or a question beyond the limits. */
export interface InputError extends Error {
  /** Where the fault starts in the word or the relation, as an index for `slice`. */
  start?: number;
  /** Where it ends. This equals `start` where something is missing. */
  end?: number;
  /** What to do about it. */
  hint?: string;
}

/**
 * A shortest word for the same element. Equal elements give the same word.
 *
 * @example shorten("t^3 a t^-3", 2) // { geodesic: "t a^4 t^-1", length: 6 }
 * @throws {InputError}
 */
export function shorten(word: string, settings?: Settings): Shortened {
  const { geodesic, length, notes } = ask(settings, (answerer) => answerer.shorten(text(word)));
  const known = length === undefined ? Number.NaN : narrowed(length);
  return { geodesic, length: known, ...(notes.length > 0 && { notes }) };
}

/**
 * How a word is understood.
 *
 * @example read("a^t") // { asRead: "t⁻¹ a t", notes: ["u^v is read as v⁻¹ u v, as in GAP."] }
 * @throws {InputError}
 */
export function read(word: string, settings?: Settings): Reading {
  return ask(settings, (answerer) => answerer.reading(text(word)));
}

/**
 * The items of a list, the sides of an equation, or else the text itself.
 *
 * @example words("[ a^8, t*a ]") // ["a^8", "t*a"]
 * @throws {InputError}
 */
export function words(pasted: string, settings?: Settings): string[] {
  return ask(settings, (answerer) => answerer.words(text(pasted)));
}

/**
 * The length of a shortest word: a `bigint` only beyond `Number.MAX_SAFE_INTEGER`.
 *
 * @example length("a^(2^100)") // 200
 * @throws {InputError}
 */
export function length(word: string, settings?: Settings): number | bigint {
  return narrowed(ask(settings, (answerer) => answerer.length(text(word))));
}

/**
 * Whether the length of a shortest word is less than `k`.
 *
 * @example within("a^8", 7) // true
 * @throws {InputError}
 */
export function within(word: string, k: number | bigint, settings?: Settings): boolean {
  if (typeof k !== "bigint" && (typeof k !== "number" || Number.isNaN(k))) {
    throw new TypeError("the bound must be a number, and comes after the word");
  }
  const bound = typeof k === "bigint" ? k : Number.isFinite(k) ? BigInt(Math.ceil(k)) : undefined;
  const isWithin = ask(settings, (answerer) => answerer.within(text(word), `${bound ?? 0}`));
  // With an infinite bound, the word is read only for its errors.
  return bound === undefined ? k > 0 : isWithin;
}

/**
 * Whether two words are the same element.
 *
 * @example equal("t a", "a^3 t", 3) // true
 * @throws {InputError}
 */
export function equal(first: string, second: string, settings?: Settings): boolean {
  return ask(settings, (answerer) => answerer.equal(text(first), text(second)));
}

/**
 * How many shortest words there are, found without listing them.
 *
 * @example count("a^5 t^-1 a t") // 14n
 * @throws {InputError}
 */
export function count(word: string, settings?: Settings): bigint {
  const census = ask(settings, (answerer) => answerer.census(text(word)));
  try {
    return BigInt(census.count());
  } finally {
    census.free();
  }
}

/**
 * The shortest words in the order a < a⁻¹ < t < t⁻¹, each found only when it is asked for.
 *
 * @example [...list("a^8")] // ["t a^4 t^-1", "t^2 a^2 t^-2"]
 * @throws {InputError} At once, not on the first step.
 */
export function list(word: string, settings?: Settings): IterableIterator<string> {
  return drain(ask(settings, (answerer) => answerer.census(text(word))));
}

/**
 * How many elements lie at each distance from 0 to `radius`, which is at most 1,000.
 *
 * @example growth(3, 2) // [1n, 4n, 12n, 26n]
 * @throws {InputError}
 */
export function growth(radius: number, settings?: Settings): bigint[] {
  if (!Number.isInteger(radius) || radius < 0) {
    throw new RangeError("the radius must be a whole number, 0 or more");
  }
  // WebAssembly would wrap a larger radius round to one that it accepts.
  const capped = Math.min(radius, 2 ** 31);
  return ask(settings, (answerer) => answerer.growth(capped)).map(BigInt);
}

/**
 * How many bricks a loop encloses, each counted as often as the loop winds round it. To reduce the
 * word to 1 takes at least that many uses of the relation, and can take more.
 *
 * @example area("[t^3 a t^-3, a]") // 14n
 * @throws {InputError} Also if the word is not the identity.
 */
export function area(word: string, settings?: Settings): bigint {
  return BigInt(ask(settings, (answerer) => answerer.area(text(word))));
}

/**
 * Whether `answer` is a shortest word that equals `word`. Any geodesic is right, in any notation.
 *
 * @example mark("a^8", "ttaaTT").verdict // "right"
 * @throws {InputError} For a bad word. A bad answer is `unreadable`.
 */
export function mark(word: string, answer: string, settings?: Settings): Mark {
  const marked = ask(settings, (answerer) => answerer.mark(text(word), text(answer)));
  return {
    verdict: marked.verdict as Verdict,
    ...(marked.letters !== undefined && { letters: narrowed(marked.letters) }),
    length: narrowed(marked.length),
    why: marked.why,
  };
}

function ask<T>(settings: Settings | undefined, question: (answerer: Answerer) => T): T {
  const options: Options = typeof settings === "object" ? (settings ?? {}) : { p: settings };
  const { p, relation, format } = options;
  const values = Object.entries(options.let ?? {}).map((binding) => binding.join("="));
  startSync();
  const answerer = new Answerer(`${p ?? ""}`, `${relation ?? ""}`, `${format ?? ""}`, `${values}`);
  try {
    return question(answerer);
  } finally {
    answerer.free();
  }
}

/** Frees the census of a list that is dropped before its end. */
const dropped = new globalThis.FinalizationRegistry<Tenant>((tenant) => tenant.evict());

function drain(census: Census): IterableIterator<string> {
  const tenant: Tenant = {
    evict: () => tenants.delete(tenant) && census.free(),
  };
  tenants.add(tenant);
  const iterator = advance(census, tenant);
  dropped.register(iterator, tenant);
  return iterator;
}

function* advance(census: Census, tenant: Tenant): IterableIterator<string> {
  try {
    while (tenants.has(tenant)) {
      const word = census.advance();
      if (word === undefined) return;
      yield word;
    }
    throw new Trap();
  } finally {
    tenant.evict();
  }
}

function text(word: string): string {
  if (typeof word !== "string") throw new TypeError("a word must be a string");
  return word;
}
