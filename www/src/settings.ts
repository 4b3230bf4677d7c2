// The names that attributes and links share. Each value is text, and blank when it is not given.

import examples from "./examples.json";

export const SETTING_NAMES = [
  "word",
  "p",
  "relation",
  "at",
  "from",
  "to",
  "autoplay",
  "loop",
  "controls",
  "view",
  "mode",
  "theme",
  "topic",
  "moves",
  "word2",
  "angle",
  "radius",
  "index",
] as const;

export type SettingName = (typeof SETTING_NAMES)[number];
export type Settings = Record<SettingName, string>;

/** The settings that decide which word is read. */
export const WORD_SETTINGS: SettingName[] = ["word", "p", "relation"];

/** The values that each choice takes; the first is its default. */
export const CHOICES = {
  controls: ["full", "minimal", "none"],
  view: ["auto", "true-scale", "all-levels"],
  mode: ["watch", "try", "explore", "tour"],
  theme: ["auto", "light", "dark"],
} as const;

type Choice = keyof typeof CHOICES;

/** A longer word makes a link that browsers and chat tools cut short. */
export const LONGEST_LINKED_WORD = 60_000;

/** The value that a setting has when its attribute is `value`, or absent. */
export function fromAttribute(name: SettingName, value: string | null): string {
  if (name === "autoplay" || name === "loop") {
    return value === null || /^(false|no|off|0)$/i.test(value) ? "" : "true";
  }
  return value ?? (name === "word" ? examples[0].word : "");
}

export function readSettings(lookUp: (name: SettingName) => string | null): Settings {
  const entries = SETTING_NAMES.map((name) => [name, fromAttribute(name, lookUp(name))]);
  return Object.fromEntries(entries) as Settings;
}

export function choice<C extends Choice>(settings: Settings, name: C): (typeof CHOICES)[C][number] {
  const options: readonly (typeof CHOICES)[C][number][] = CHOICES[name];
  return options.find((option) => option === settings[name]) ?? options[0];
}

/** Says which choice has a value that it cannot take, if one does. */
export function unknownChoice(settings: Settings): string | undefined {
  const name = (Object.keys(CHOICES) as Choice[]).find(
    (name) => settings[name] && settings[name] !== choice(settings, name),
  );
  return name && `${name} cannot be “${settings[name]}”; choose ${CHOICES[name].join(", ")}`;
}

export function wholeNumber(text: string, fallback: number): number {
  return /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31 - 1) : fallback;
}

/** The settings that are given. A blank word is the empty word, so it always counts. */
export function givenSettings(settings: Settings): [SettingName, string][] {
  const names = SETTING_NAMES.filter((name) => settings[name] || name === "word");
  return names.map((name) => [name, settings[name]]);
}

/** This page's address with these settings in its hash, and no query. */
export function toAddress(settings: Settings): string {
  const given = givenSettings(settings).filter(([, value]) => value.length <= LONGEST_LINKED_WORD);
  const hash = `#${new URLSearchParams(given)}`.replaceAll("%5E", "^");
  return location.href.replace(/[?#].*/s, "") + hash;
}
