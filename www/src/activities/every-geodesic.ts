// Every geodesic, one at a time.

import { button } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { placeInList } from "../settings/own";
import { activity } from "./activity";
import { STEP_KEYS } from "./arrow-keys";

/** In a lesson, the clicker passes over a longer list, and the buttons go through it. */
const MOST_CLICKED = 20n;

export const everyGeodesic = activity(
  {
    mode: "explore",
    topic: "geodesics",
    title: "Every geodesic",
    settings: { index: placeInList },
  },
  (context) => {
    let count = 1n;
    const index = (): bigint => context.values.index % count;
    const choose = (wanted: bigint): void =>
      context.set({ index: `${((wanted + count) % count) + 1n}` });
    const boxed = { class: "boxed" };
    return {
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
      open() {
        // If counting is refused, the last word's count must not be kept.
        count = 1n;
        count = context.problem.geodesicCount();
        return context.problem.geodesics(`${index()}`);
      },
      key(key) {
        const by = STEP_KEYS[key];
        // A clicker must come to an end, so the keys do not go round as the buttons do.
        const wanted = index() + BigInt(by ?? 0);
        const isPast =
          wanted < 0n || wanted >= count || (context.isInLesson && count > MOST_CLICKED);
        if (by && isPast) return false;
        if (by) choose(wanted);
        else if (key === "Home" || key === "End") choose(key === "Home" ? 0n : -1n);
        else return false;
        return true;
      },
    };
  },
);
