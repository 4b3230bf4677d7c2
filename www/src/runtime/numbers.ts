// Whole numbers cross from the wasm module as decimal text, since they can be of any size.

/** A `number` where that is exact, and otherwise a `bigint`. */
export function narrowed(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}
