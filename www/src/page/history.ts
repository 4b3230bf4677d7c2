// The page's address, and Back and Forward as undo and redo.

import { addressOf, type Entry, type Parameters } from "../../generated/bs_geodesic.js";
import type { App } from "../element/app";
import { isChapterEntry } from "./chapter";

/** The settings of this visit's entries, by their state. A word can be too long for an address. */
const entries = new Map<unknown, Parameters>();

/** In milliseconds. Browsers refuse to rewrite the URL more than a few times a second. */
const URL_INTERVAL = 350;

/** `attributes` gives those of the page's element, which hold where a link gives no word. */
export function keepHistory(app: App, attributes: () => Parameters, signal: AbortSignal): void {
  let kept: Entry = app.shown.history;
  let [timer, writtenAt] = [0, performance.now()];
  const place = (): string => `${history.state} ${location.href}`;
  /** The entry that the screen shows. */
  let shown = place();

  const write = (method: "pushState" | "replaceState"): void => {
    clearTimeout(timer);
    [timer, writtenAt] = [0, performance.now()];
    if (isChapterEntry()) return;
    const state = (method === "replaceState" && history.state) || Math.random();
    entries.set(state, kept.address);
    try {
      history[method](state, "", addressOf(location.href, kept.address));
    } catch {
      // A srcdoc iframe has no URL to keep.
    }
    shown = place();
  };
  const rewriteSoon = (): void => {
    if (kept.isBare) return;
    if (entries.has(history.state)) entries.set(history.state, kept.address);
    const wait = writtenAt + URL_INTERVAL - performance.now();
    timer ||= setTimeout(() => write("replaceState"), wait);
  };

  app.show("history", (entry) => {
    // An iframe's entries would be mixed into its host's history, so it adds none.
    const isNew = entry.number !== kept.number && window === parent;
    if (isNew && timer) write("replaceState");
    kept = entry;
    if (isNew) write("pushState");
    else rewriteSoon();
  });

  const travel = (): void => {
    // A visit to the chapter leaves the screen as it was.
    if (isChapterEntry()) return;
    if (place() !== shown) {
      clearTimeout(timer);
      [shown, timer] = [place(), 0];
      const own = entries.get(history.state);
      app.send({
        open: { attributes: own ?? attributes(), link: own ? undefined : location.href },
      });
    }
    rewriteSoon();
  };
  addEventListener("popstate", travel, { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
}
