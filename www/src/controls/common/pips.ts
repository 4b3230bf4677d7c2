// A dot for each beat, filled up to the current one.

import { h } from "./dom";

export interface Pips {
  element: HTMLElement;
  /** `beat` counts from 0. A lone beat gets no dot. */
  show(beat: number, count: number): void;
}

export function pips(): Pips {
  const element = h("span", { class: "pips", "aria-hidden": "true" });
  return {
    element,
    show(beat, count) {
      const dots = Array.from({ length: count > 1 ? count : 0 }, (_, index) =>
        h("i", { class: index <= beat ? "done" : "" }),
      );
      element.replaceChildren(...dots);
    },
  };
}
