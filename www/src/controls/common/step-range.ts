// Two boxes that choose a range of steps.

import type { App } from "../../element/app";
import { type Child, h } from "./dom";

export interface StepRange {
  elements: Child[];
  /** The first and last step, from 0. Throws if the boxes make no range. */
  read(): [number, number];
}

export function stepRange(app: App, from: number): StepRange {
  const { stepCount } = app.exhibit;
  const [first, last] = [from, app.player.last].map((step, index) =>
    h("input", {
      type: "number",
      class: "field",
      min: "1",
      max: `${stepCount}`,
      value: `${step + 1}`,
      "aria-label": index ? "Last step" : "First step",
    }),
  );
  return {
    elements: [first, "to", last],
    read() {
      const [from, to] = [first.valueAsNumber - 1, last.valueAsNumber - 1];
      if (first.validity.valid && last.validity.valid && from <= to) return [from, to];
      throw new Error(`choose steps from 1 to ${stepCount}, the first no later than the last`);
    },
  };
}
