// The run as a track with two handles, which choose a range of steps.

import type { App } from "../../element/app";
import { h } from "./dom";
import { rich } from "./rich-text";

/** The first and last step, from 0. */
export type Steps = [number, number];

export interface StepRange {
  element: HTMLElement;
  read(): Steps;
}

/** `onMove` is given the step that a handle has been moved to. */
export function stepRange(app: App, steps: Steps, onMove?: (step: number) => void): StepRange {
  const { count } = app.shown.step;
  const handles = steps.map((step, end) =>
    h("input", {
      type: "range",
      min: "1",
      max: `${count}`,
      value: `${step + 1}`,
      "aria-label": end ? "Last step" : "First step",
    }),
  );
  const read = (): Steps => [handles[0].valueAsNumber - 1, handles[1].valueAsNumber - 1];
  const track = h("div", { class: "range-track" }, ...handles);
  const captions = steps.map(() => h("p"));

  const show = (): void => {
    for (const [end, step] of read().entries()) {
      const headline = app.state.headline(step);
      const share = step / Math.max(1, count - 1);
      track.style.setProperty(end ? "--to" : "--from", `${share}`);
      handles[end].ariaValueText = `${step + 1}: ${headline.plain}`;
      const name = h("span", {}, `${end ? "To" : "From"} ${step + 1}`);
      captions[end].replaceChildren(name, ...rich(headline));
    }
  };
  for (const [end, handle] of handles.entries()) {
    handle.addEventListener("input", () => {
      // A handle pushes the other along, so that they always make a range.
      const [first, last] = read();
      if (first > last) handles[1 - end].value = handle.value;
      show();
      onMove?.(read()[end]);
    });
  }
  show();
  return { element: h("div", { class: "step-range" }, track, ...captions), read };
}
