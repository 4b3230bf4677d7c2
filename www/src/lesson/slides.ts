// Opening, adding and editing the slides of the lecturer's lesson.

import { SETTING_NAMES } from "../activities";
import type { Steps } from "../controls/common/step-range";
import type { App } from "../element/app";
import { type Changes, readSettings, type Settings } from "../settings/common";
import { readLesson, writeLesson } from "../settings/lesson";
import { LONGEST_LINKED } from "../settings/linked-lesson";

/** Opens a slide, counted from 0. Returns false if there is none. */
export function openSlide(app: App, index: number): boolean {
  if (!readLesson(app.settings.deck)[index]) return false;
  app.set(settingsOfSlide(app.settings, index));
  return true;
}

/** Goes on to the next slide, or back to the end of the one before. Returns false if there is none. */
export function turnSlide(app: App, by: 1 | -1): boolean {
  if (!app.settings.slide || !openSlide(app, Number(app.settings.slide) - 1 + by)) return false;
  if (by < 0 && app.hasSteps && !app.reason) app.player.seek(app.player.last);
  return true;
}

/**
 * The steps of what is on the screen. A range shows its first step only at rest, so one that is
 * still part-way through its beats needs the step before it.
 */
export function stepsOnScreen({ player, reason }: App): Steps {
  const isPartWay = !reason && player.beat < player.beats.length - 1;
  return [Math.max(0, player.step - Number(isPartWay)), player.step];
}

/** The title of a slide that is given none. */
export function headlineOf({ reason, picture, exhibit }: App, [, last]: Steps): string {
  return (reason ?? picture.beats(exhibit, last, false).at(-1))?.headline.plain ?? "";
}

/** A slide of what is on the screen, limited to these steps if the activity has steps. */
export function currentSlide(app: App, title: string, [first, last]: Steps): Changes {
  const { exhibit, player, activity } = app;
  const [from, to] = [first, last].map((step) => exhibit.id(step) ?? "");
  const why = first === player.step ? app.settings.why : "";
  return { title, ...app.snapshot(), at: "", why, ...(activity.plays && { from, to }) };
}

/** Applies `edit` to the slides. The current slide stays current, even if it moves. */
export function editLesson(app: App, edit: (slides: Changes[]) => void): void {
  const slides = readLesson(app.settings.deck);
  const shown = slides[Number(app.settings.slide) - 1];
  edit(slides);
  const written = writeLesson(slides);
  if (written.length > Math.max(LONGEST_LINKED, app.settings.deck.length))
    throw new Error(
      "the lesson would be too long for a link; use a shorter word, or remove a slide",
    );
  app.set({ deck: written, slide: `${slides.indexOf(shown) + 1 || ""}` });
}

/** The slide's own settings, with those that the whole lesson shares. */
export function settingsOfSlide({ deck, controls, theme }: Settings, index: number): Settings {
  const shared: Changes = { deck, controls, theme, slide: `${index + 1}` };
  return readSettings(SETTING_NAMES, (name) => shared[name] ?? null);
}
