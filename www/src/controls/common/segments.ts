// A row of buttons, of which one is pressed.

import { button } from "./button";
import { h } from "./dom";

export function segments<T>(
  label: string,
  options: [T, string][],
  choose: (value: T) => void,
): { element: HTMLElement; select(value: T): void } {
  const buttons = options.map(([value, text]) => button(text, () => choose(value)));
  return {
    element: h("div", { class: "segments", role: "group", "aria-label": label }, ...buttons),
    select(value) {
      for (const [index, element] of buttons.entries())
        element.ariaPressed = `${options[index][0] === value}`;
    },
  };
}
