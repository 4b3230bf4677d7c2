// A lesson in a link, which mail programs may cut short.

import { splitLesson } from "./lesson";

/** A longer word or lesson makes a link that browsers and chat tools cut short. */
export const LONGEST_LINKED = 60_000;

/**
 * A link's parameters for these settings. A lesson's `slides` come first, and its `deck` stands
 * between two semicolons, so that a cut is noticed even in the last slide.
 */
export function sealed(settings: [string, string][]): [string, string][] {
  const deck = settings.find(([name]) => name === "deck")?.[1];
  if (!deck) return settings;
  const marked = settings.map(([name, value]): [string, string] => [
    name,
    name === "deck" ? `;${value};` : value,
  ]);
  return [["slides", `${splitLesson(deck).length}`], ...marked];
}

/** The whole slides of a link's `deck`, and what has become of any others. */
export function unsealed(given: string, slides: string): { deck: string; warning?: string } {
  const deck = given.replace(/^;(.*);$/s, "$1");
  if (deck.length > LONGEST_LINKED) {
    const [length, most] = [deck.length, LONGEST_LINKED].map((it) => it.toLocaleString("en"));
    return {
      deck: "",
      warning: `this link’s lesson has ${length} characters, and the limit is ${most}`,
    };
  }
  const [found, promised] = [splitLesson(deck), /^\d+$/.test(slides) ? Number(slides) : 0];
  const isOpen = promised > 0 && given.startsWith(";") && !given.endsWith(";");
  if (found.length >= promised && !isOpen) return { deck };
  const whole = given.endsWith(";") ? found : found.slice(0, -1);
  return {
    deck: whole.join(";"),
    warning: `this link was cut short, and only ${whole.length} of its ${promised} slides arrived whole. Ask for the lesson as a saved file`,
  };
}
