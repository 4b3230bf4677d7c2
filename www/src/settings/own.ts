// The kinds of setting that an activity can own: how each is read, and how long it holds.

/** A value holds until the word or the activity changes, until the activity changes, or always. */
export type Lifetime = "word" | "activity" | "always";

export interface Setting<Value> {
  lasts: Lifetime;
  /** `wanted` says what to give instead, if the text is not wholly understood. */
  read(text: string): { value: Value; wanted?: string };
}

export type OwnSettings<Values> = { [Name in keyof Values]: Setting<Values[Name]> };

/** Reads blank or unreadable text as `undefined`, and clamps a number to the range. */
export function wholeNumber(
  lasts: Lifetime,
  least = 0,
  most?: number,
): Setting<number | undefined> {
  const wanted = `a whole number${most ? ` from ${least} to ${most}` : ""}`;
  return {
    lasts,
    read(text) {
      if (!/^\d+$/.test(text)) return { value: undefined, ...(text && { wanted }) };
      // WebAssembly would wrap a larger number round.
      const given = Math.min(Number(text), 2 ** 31 - 1);
      const value = Math.max(least, Math.min(given, most ?? given));
      return { value, ...(value !== given && { wanted }) };
    },
  };
}

/** A place in a list of any length. It is written from 1, and read from 0. */
export const placeInList: Setting<bigint> = {
  lasts: "word",
  read: (text) =>
    /^0*[1-9]\d*$/.test(text)
      ? { value: BigInt(text) - 1n }
      : { value: 0n, ...(text && { wanted: "a whole number from 1" }) },
};

/** A path in the letters `aAtT`, with `1` for the empty one. Blank text is `undefined`. */
export const path: Setting<string | undefined> = {
  lasts: "word",
  read: (text) => ({
    value: text ? text.replace(/[^aAtT]/g, "") : undefined,
    ...(!/^(1|[aAtT\s]*)$/.test(text) && { wanted: "the letters a, A, t and T" }),
  }),
};

/** Text that the exhibit itself reads. */
export const freeText: Setting<string> = { lasts: "always", read: (value) => ({ value }) };

/** One of some names, of which the first is the default. */
export function oneOf(names: string[]): Setting<string> {
  return {
    lasts: "activity",
    read: (text) =>
      names.includes(text)
        ? { value: text }
        : { value: names[0], ...(text && { wanted: `one of ${names.join(", ")}` }) },
  };
}
