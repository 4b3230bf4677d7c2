// The two topics that turn the graph: its sheets, and the triangle of two words.

import { button } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { slider } from "../controls/common/slider";
import { textField } from "../controls/common/text-field";
import { freeText, wholeNumber } from "../settings/own";
import { type Activity, activity, type Context } from "./activity";
import { STEP_KEYS } from "./arrow-keys";

const SIDE_ON = 90;
const FATTEST = 30;
const angle = wholeNumber("activity", 0, SIDE_ON);

type Turning = Required<Pick<Activity, "controls" | "turn" | "onSettings" | "grab" | "key">>;

/** The slider, the drag and the keys that turn the graph. */
function turning(context: Context<{ angle: number | undefined }>, initially: number): Turning {
  const degrees = (): number => context.values.angle ?? initially;
  const turnTo = (degrees: number): void =>
    context.set({ angle: `${Math.round(Math.max(0, Math.min(SIDE_ON, degrees)))}` });
  const turnSlider = slider("Turn", (angle) => context.set({ angle }), "°");
  return {
    controls: [turnSlider.element],
    turn: () => degrees() / SIDE_ON,
    onSettings: () => turnSlider.show(degrees(), 0, SIDE_ON),
    grab(from) {
      const start = degrees();
      return (to) => turnTo(start + (to.x - from.x) * 2 * SIDE_ON);
    },
    key(key) {
      const by = key.startsWith("Arrow") ? STEP_KEYS[key] : undefined;
      if (by) turnTo(degrees() + 3 * by);
      return by !== undefined;
    },
  };
}

export const sheets = activity(
  { mode: "explore", topic: "sheets", title: "Walls", settings: { angle } },
  (context) => ({ ...turning(context, 30), open: () => context.problem.sheets() }),
);

/** These climb n levels on two sheets that part at the ground. */
function fatTriangle(n: number): { word: string; word2: string } {
  return { word: `t^${n} a t^-${n}`, word2: `a t^${n}` };
}

export const twoWords = activity(
  { mode: "explore", topic: "two-words", title: "Two words", settings: { word2: freeText, angle } },
  (context) => {
    const turn = turning(context, 30);
    const second = textField("word2", "Second word", (word2) => context.set({ word2 }));
    const size = (): number => {
      const n = Number(/\d+$/.exec(context.values.word2)?.[0]);
      const { word, word2 } = context.inOwnLetters(fatTriangle(n));
      return context.word === word && context.values.word2 === word2 ? n : 0;
    };
    const fatter = button("", () =>
      context.set({
        ...context.inOwnLetters(fatTriangle(size() && size() < FATTEST ? size() + 1 : 3)),
        p: `${context.summary.p}`,
      }),
    );
    return {
      ...turn,
      controls: [h("div", { class: "group grows" }, second.element, fatter), ...turn.controls],
      open: () => context.problem.triangle(context.values.word2),
      onSettings() {
        turn.onSettings();
        second.show(context.values.word2, context.faulty === "word2");
        fatter.textContent = size() ? `Fatter (n = ${size()})` : "Fat triangle";
      },
    };
  },
);
