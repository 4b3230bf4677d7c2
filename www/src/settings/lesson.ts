// The format of a lesson, which the `deck` setting holds: slides separated by semicolons or line
// breaks. Each is written like a link's hash, with a `title` as well. This format is permanent.

import { readParameters } from "./address";
import type { Changes } from "./common";

/** Settings that belong to the whole lesson, and not to one slide. */
const SHARED = ["deck", "slide", "controls", "theme"];

/** More than any lesson that the menu can make, and few enough for the menu to list. */
export const MOST_SLIDES = 2000;

/** The text of each slide. */
export function splitLesson(text: string): string[] {
  const slides = text.split(/[;\n]/).map((slide) => slide.trim().replace(/^#/, ""));
  return slides.filter(Boolean);
}

/** A lesson with too many slides is refused, and has none. */
export function readLesson(text: string): Changes[] {
  const slides = splitLesson(text);
  if (slides.length > MOST_SLIDES) return [];
  return slides.map((slide) => Object.fromEntries(readParameters(slide)));
}

export function writeLesson(slides: Changes[]): string {
  const own = (slide: Changes): string[][] =>
    Object.entries(slide).filter(
      ([name, value]) => (value || name === "word") && !SHARED.includes(name),
    );
  return slides
    .map((slide) => `${new URLSearchParams(own(slide))}`.replaceAll("%5E", "^"))
    .join(";");
}

/** Wraps `lookUp` to read from the current slide, if a lesson is given and `word` is not. */
export function throughLesson(
  lookUp: (name: string) => string | null,
): (name: string) => string | null {
  const slides = lookUp("word") === null ? readLesson(lookUp("deck") ?? "") : [];
  if (slides.length === 0) return lookUp;
  const number = lookUp("slide") || "1";
  const slide = slides[Number(number) - 1] ?? slides[0];
  return (name) =>
    name === "slide" ? number : SHARED.includes(name) ? lookUp(name) : (slide[name] ?? null);
}
