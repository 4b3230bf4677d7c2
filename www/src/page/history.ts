// The page's address, and Back and Forward as undo and redo.

import { SETTING_NAMES } from "../activities";
import examples from "../controls/menus/examples.json";
import type { App } from "../element/app";
import { readParameters, toAddress } from "../settings/address";
import { readSettings, type Settings } from "../settings/common";
import { unsealed } from "../settings/linked-lesson";
import { isChapterEntry } from "./chapter";

/** A change in one of these makes a new entry. Any other rewrites the current one. */
const UNDOABLE = ["word", "p", "relation", "item", "mode", "topic", "deck", "slide"];
/** In milliseconds: a word that grows or shrinks again this soon is still being typed. */
const TYPING = 1500;

/** The settings of this visit's entries, by their state. A word can be too long for an address. */
const entries = new Map<unknown, Settings>();

/** Browsers refuse to rewrite the URL more than a few times a second. */
const URL_INTERVAL = 350;

/** The hash wins over the query. */
function linked(): (name: string) => string | null {
  const [hash, query] = [location.hash, location.search].map((part) =>
    readParameters(part.slice(1)),
  );
  return (name) => hash.get(name) ?? query.get(name);
}

function linkedLesson(): { deck: string; warning?: string } {
  const given = linked();
  return unsealed(given("deck") ?? "", given("slides") ?? "");
}

/** With no word or lesson in the link, a saved page's own attributes hold. */
function lookUp(host: HTMLElement): (name: string) => string | null {
  const [given, { deck }] = [linked(), linkedLesson()];
  const isWhole = given("word") !== null || given("deck") !== null;
  return (name) =>
    name === "deck" && given(name) !== null
      ? deck
      : (given(name) ?? (isWhole ? null : host.getAttribute(name)));
}

function isBare(host: HTMLElement): boolean {
  return SETTING_NAMES.map(lookUp(host)).every((value) => value === null);
}

/** A page with no settings at all opens on the first example. */
export function settingsFromUrl(host: HTMLElement): Settings {
  const settings = readSettings(SETTING_NAMES, lookUp(host));
  return isBare(host) ? { ...settings, word: examples[0].word } : settings;
}

export function keepHistory(app: App, host: HTMLElement, signal: AbortSignal): void {
  let kept: Settings | undefined;
  let [timer, typedAt, isFaulty] = [0, -TYPING, false];
  app.isWelcoming = isBare(host);
  app.warn(linkedLesson().warning);
  const opening = JSON.stringify({ ...app.settings, at: "" });
  const place = (): string => `${history.state} ${location.href}`;
  /** The entry that the screen shows. */
  let shown = place();

  const write = (method: "pushState" | "replaceState"): void => {
    clearTimeout(timer);
    timer = 0;
    if (!kept || isChapterEntry()) return;
    const state = (method === "replaceState" && history.state) || Math.random();
    entries.set(state, kept);
    try {
      history[method](state, "", toAddress(kept));
    } catch {
      // A srcdoc iframe has no URL to keep.
    }
    shown = place();
  };

  const keep = (): void => {
    const [was, now] = [kept, app.snapshot()];
    const changed = UNDOABLE.filter((name) => was && was[name] !== now[name]);
    const isTyped = `${changed}` === "word";
    const [shorter, longer] = [was?.word ?? "", now.word].sort();
    const isSameEdit =
      isTyped && (isFaulty || (performance.now() < typedAt + TYPING && longer.startsWith(shorter)));
    // An iframe's entries would be mixed into its host's history, so it adds none.
    const isNewEntry = changed.length > 0 && !isSameEdit && window === parent;
    if (isNewEntry && timer) write("replaceState");
    if (changed.length > 0)
      [typedAt, isFaulty] = [isTyped ? performance.now() : -TYPING, app.faulty === "word"];
    kept = now;
    if (isNewEntry) write("pushState");
    // Until something changes, a reload should show the opening picture again.
    else if (!app.isWelcoming || JSON.stringify({ ...app.settings, at: "" }) !== opening)
      timer ||= setTimeout(() => write("replaceState"), URL_INTERVAL);
  };
  // One action can set several things in turn, so they are recorded together in a microtask.
  let isDue = false;
  const keepSoon = (): void => {
    if (!isDue)
      queueMicrotask(() => {
        isDue = false;
        keep();
      });
    isDue = true;
  };
  app.on("change", keepSoon);
  app.on("step", keepSoon);

  const travel = (): void => {
    // A visit to the chapter leaves the screen as it was, to the beat.
    if (isChapterEntry()) return;
    if (place() === shown) {
      keepSoon();
      return;
    }
    shown = place();
    clearTimeout(timer);
    [kept, timer, typedAt, isFaulty] = [undefined, 0, -TYPING, false];
    app.warn(linkedLesson().warning);
    app.set(entries.get(history.state) ?? settingsFromUrl(host));
    if (isBare(host)) app.welcome();
  };
  addEventListener("popstate", travel, { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
}
