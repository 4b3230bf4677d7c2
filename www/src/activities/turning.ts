// The two topics that turn the graph: its sheets, and the triangle of two words.

import type { App } from "../app";
import { textField } from "../controls/text-field";
import { button, h } from "../dom";
import { wholeNumber } from "../settings";
import type { Activity } from ".";
import { STEP_KEYS, slider } from "./shared";

const SIDE_ON = 90;
const FATTEST = 30;

/** The slider, the drag and the keys that turn the graph. */
function turning(
  app: App,
  initially: number,
): Pick<Activity, "turns" | "grab" | "key"> & { slider: HTMLElement } {
  const angle = (): number => wholeNumber(app.settings.angle, initially);
  const turnTo = (degrees: number): void =>
    app.set({ angle: `${Math.round(Math.max(0, Math.min(SIDE_ON, degrees)))}` });
  return {
    turns: { initially },
    slider: slider(app, "angle", "Turn", () => ({ min: 0, max: SIDE_ON, initially }), "°"),
    grab(from) {
      const start = angle();
      return (to) => turnTo(start + (to.x - from.x) * 2 * SIDE_ON);
    },
    key(key) {
      const by = key.startsWith("Arrow") ? STEP_KEYS[key] : undefined;
      if (by) turnTo(angle() + 3 * by);
      return by !== undefined;
    },
  };
}

export function sheets(app: App): Activity {
  const { slider, ...turn } = turning(app, 45);
  return {
    mode: "explore",
    topic: "sheets",
    title: "Sheets",
    controls: [slider],
    show: () => app.problem.sheets(),
    ...turn,
  };
}

export function twoWords(app: App): Activity {
  const { slider, ...turn } = turning(app, 35);
  const second = textField(app, "word2", "Second word");
  // These climb n levels on two sheets that part at the ground.
  const fat = (n: number): { word: string; word2: string } => ({
    word: `t^${n} a t^-${n}`,
    word2: `a t^${n}`,
  });
  const size = (): number => {
    const n = Number(/^a t\^(\d+)$/.exec(app.settings.word2)?.[1]);
    return app.settings.word === fat(n).word ? n : 0;
  };
  const fatter = button("", () =>
    app.set({
      ...fat(size() && size() < FATTEST ? size() + 1 : 3),
      relation: "",
      p: `${app.summary.p}`,
    }),
  );
  app.on("settings", () => {
    fatter.textContent = size() ? `Fatter (n = ${size()})` : "Fat triangle";
  });
  return {
    mode: "explore",
    topic: "two-words",
    title: "Two words",
    controls: [h("div", { class: "group grows" }, second, fatter), slider],
    show: () => app.problem.triangle(app.settings.word2),
    ...turn,
  };
}
