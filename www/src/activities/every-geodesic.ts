// Every geodesic, one at a time.

import type { App } from "../app";
import { button, h } from "../dom";
import type { Activity } from ".";
import { STEP_KEYS } from "./shared";

export function everyGeodesic(app: App): Activity {
  let count = 1n;
  /** From 0. The setting counts from 1, as the caption does. */
  const index = (): bigint =>
    (/^0*[1-9]\d*$/.test(app.settings.index) ? BigInt(app.settings.index) - 1n : 0n) % count;
  const choose = (wanted: bigint): void => app.set({ index: `${((wanted + count) % count) + 1n}` });
  const boxed = { class: "boxed" };
  return {
    mode: "explore",
    topic: "geodesics",
    title: "Every geodesic",
    controls: [
      h(
        "div",
        { class: "group" },
        button("First", () => choose(0n)),
        button("Previous", () => choose(index() - 1n), boxed),
        button("Next", () => choose(index() + 1n), boxed),
        button("Last", () => choose(-1n)),
      ),
    ],
    show() {
      // If counting is refused, the last word's count must not linger.
      count = 1n;
      count = app.problem.geodesicCount();
      return app.problem.geodesics(`${index()}`);
    },
    key(key) {
      const by = STEP_KEYS[key];
      if (by) choose(index() + BigInt(by));
      else if (key === "Home" || key === "End") choose(key === "Home" ? 0n : -1n);
      else return false;
      return true;
    },
  };
}
