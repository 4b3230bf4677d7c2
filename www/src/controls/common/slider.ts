// A slider for a whole number.

import { h } from "./dom";

export interface Slider {
  element: HTMLElement;
  /** The range stretches to hold a value beyond `max`. `text` is what the value stands for. */
  show(value: number, min: number, max: number, text?: string): void;
}

export function slider(label: string, choose: (value: string) => void, unit = ""): Slider {
  const input = h("input", { type: "range", "aria-label": label });
  const reading = h("span", { class: "value", "aria-hidden": "true" });
  input.addEventListener("input", () => choose(input.value));
  return {
    element: h("label", { class: "slider" }, label, input, reading),
    show(value, min, max, text) {
      // Setting what has not changed would still cost a layout.
      for (const [name, number] of [
        ["min", min],
        ["max", Math.max(max, value)],
        ["value", value],
      ] as const)
        if (input[name] !== `${number}`) input[name] = `${number}`;
      reading.textContent = input.ariaValueText = text ?? `${input.value}${unit}`;
    },
  };
}
