// A slider for a whole number.

import type { Slider } from "../../../generated/bs_geodesic.js";
import { h } from "./dom";

export function slider(
  label: string,
  choose: (value: number) => void,
): { element: HTMLElement; show(slider: Slider): void } {
  const input = h("input", { type: "range", "aria-label": label });
  const text = h("span", { class: "value", "aria-hidden": "true" });
  input.addEventListener("input", () => choose(input.valueAsNumber));
  return {
    element: h("label", { class: "slider" }, label, input, text),
    show({ least, most, value, reading }) {
      // Setting what has not changed would still cost a layout.
      for (const [name, number] of [
        ["min", least],
        ["max", most],
        ["value", value],
      ] as const)
        if (input[name] !== `${number}`) input[name] = `${number}`;
      if (text.textContent !== reading) text.textContent = input.ariaValueText = reading;
    },
  };
}
