// The settings that every activity has. Attributes and links share their names.

import { throughLesson } from "./lesson";

/** The word of an element or a link that gives none: the paper's List A example. */
const DEFAULT_WORD = "a t^2 a t a t^-1 a t^-1 a t^-1 a t a";

export const COMMON_NAMES = [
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
  "detail",
  "topic",
  "why",
  "show",
  "let",
  "item",
  "deck",
  "slide",
] as const;

/** Each value is text, and blank when it is not given. Activities add names of their own. */
export type Settings = Record<(typeof COMMON_NAMES)[number], string> & Record<string, string>;
export type Changes = Record<string, string>;

/** The settings that decide which word is read. */
export const WORD_SETTINGS = ["word", "p", "relation", "let", "item"];

/** The values that each choice takes; the first is its default. */
export const CHOICES = {
  controls: ["full", "compact", "minimal", "none"],
  show: ["all", "sheet", "list"],
  view: ["auto", "true-scale", "all-levels"],
  mode: ["watch", "try", "explore", "tour"],
  detail: ["plain", "paper"],
  theme: ["auto", "light", "dark"],
} as const;

type Choice = keyof typeof CHOICES;

/** The value that a setting has when its attribute is `value`, or absent. */
export function fromAttribute(name: string, value: string | null): string {
  // A step can have several reasons, which are numbered from 1.
  if (name === "why" && /^[2-9]$/.test(value ?? "")) return `${value}`;
  if (name === "autoplay" || name === "loop" || name === "why") {
    return value === null || /^(false|no|off|0)$/i.test(value) ? "" : "true";
  }
  return value ?? (name === "word" ? DEFAULT_WORD : "");
}

export function readSettings(names: string[], lookUp: (name: string) => string | null): Settings {
  const given = throughLesson(lookUp);
  const entries = names.map((name) => [name, fromAttribute(name, given(name))]);
  return Object.fromEntries(entries) as Settings;
}

export function choice<C extends Choice>(settings: Settings, name: C): (typeof CHOICES)[C][number] {
  const options: readonly (typeof CHOICES)[C][number][] = CHOICES[name];
  return options.find((option) => option === settings[name]) ?? options[0];
}

export function hasCaptions(settings: Settings): boolean {
  return ["full", "compact"].includes(choice(settings, "controls"));
}

/** The message for the first choice with an unknown value, if there is one. */
export function unknownChoice(settings: Settings): string | undefined {
  const name = (Object.keys(CHOICES) as Choice[]).find(
    (name) => settings[name] && settings[name] !== choice(settings, name),
  );
  return name && `${name} cannot be “${settings[name]}”; choose ${CHOICES[name].join(", ")}`;
}
