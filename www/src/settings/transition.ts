// The step from old settings to new, and what is wrong with them. These functions are pure.

import { type Changes, choice, type Settings, unknownChoice, WORD_SETTINGS } from "./common";
import { MOST_SLIDES, readLesson, splitLesson } from "./lesson";
import type { Lifetime, Setting } from "./own";

/** The part of an activity that declares settings. */
export interface Owner {
  mode: string;
  topic?: string;
  settings: Record<string, Setting<unknown>>;
}

export interface Transition {
  settings: Settings;
  isNewWord: boolean;
  isNewActivity: boolean;
  /** The word was changed to one that cannot be read, so the last one stays on show. */
  isRefused: boolean;
}

export interface Circumstances {
  owners: Owner[];
  /** What a value is reset to when its `Lifetime` ends: an element's attributes, or else blank. */
  standing?: Changes;
  /** False until some word has been read. */
  hasWord: boolean;
  canRead(settings: Settings): boolean;
}

/** A new word or activity resets the settings that end with it, unless `changes` gives them. */
export function transition(was: Settings, changes: Changes, given: Circumstances): Transition {
  const { owners, standing, hasWord, canRead } = given;
  const changed: Settings = { ...was, ...changes };
  const differs = (name: string): boolean => changed[name] !== was[name];
  const needsReading = !hasWord || WORD_SETTINGS.some(differs);
  const isNewWord = needsReading && canRead(changed);
  const isNewActivity = differs("mode") || differs("topic");

  const hasEnded: Record<Lifetime, boolean> = {
    word: isNewWord || isNewActivity,
    activity: isNewActivity,
    always: false,
  };
  const owned = owners.flatMap(({ settings }) => Object.entries(settings));
  const ended = owned.filter(([, { lasts }]) => hasEnded[lasts]).map(([name]) => name);
  if (isNewWord) ended.push("at");
  if (isNewWord && hasWord && differs("word")) ended.push("from", "to");
  if (hasEnded.word) ended.push("why");
  const afresh = Object.fromEntries(ended.map((name) => [name, standing?.[name] ?? ""]));
  const isRefused = needsReading && !isNewWord && hasWord;
  return { settings: { ...was, ...afresh, ...changes }, isNewWord, isNewActivity, isRefused };
}

/** The first topic of a mode is its default. */
export function ownerOf<O extends Owner>(owners: O[], settings: Settings): O {
  const inMode = owners.filter(({ mode }) => mode === choice(settings, "mode"));
  return inMode.find(({ topic }) => topic === settings.topic) ?? inMode[0];
}

/** The values of an activity's own settings. */
export function valuesOf(owner: Owner, settings: Settings): Record<string, unknown> {
  const owned = Object.entries(owner.settings);
  return Object.fromEntries(owned.map(([name, { read }]) => [name, read(settings[name]).value]));
}

/**
 * The message for the first invalid setting, if there is one. Attributes can be set in any order,
 * so a setting that the current activity does not own need only be valid for some other activity.
 */
export function complaint(owners: Owner[], settings: Settings): string | undefined {
  const owner = ownerOf(owners, settings);
  const refusal = (name: string, advice: string): string =>
    `${name} cannot be “${settings[name]}”; ${advice}`;

  const topicOwners = owners.filter(({ mode }) => !owner.topic || mode === owner.mode);
  const topics = topicOwners.flatMap(({ topic }) => topic ?? []);
  const complaints = [unknownChoice(settings)];
  if (settings.topic && !topics.includes(settings.topic))
    complaints.push(refusal("topic", `choose ${topics.join(", ")}`));

  if (!/^([1-9]\d*)?$/.test(settings.item ?? ""))
    complaints.push(refusal("item", "give a whole number from 1"));
  const slides = splitLesson(settings.deck ?? "").length;
  if (slides > MOST_SLIDES) {
    const [given, most] = [slides, MOST_SLIDES].map((count) => count.toLocaleString("en"));
    complaints.push(`this lesson has ${given} slides, and the limit is ${most}`);
  }
  if (settings.slide && !readLesson(settings.deck)[Number(settings.slide) - 1])
    complaints.push(refusal("slide", "give the number of a slide in the lesson"));

  for (const [name, text] of Object.entries(settings)) {
    const readers = owner.settings[name] ? [owner] : owners;
    const wanted = readers.flatMap(({ settings }) => settings[name]?.read(text) ?? []);
    if (wanted.length > 0 && wanted.every(({ wanted }) => wanted))
      complaints.push(refusal(name, `give ${wanted[0].wanted}`));
  }
  return complaints.find(Boolean);
}
