// Controls that several activities use.

import type { App } from "../app";
import { h } from "../dom";
import { type SettingName, wholeNumber } from "../settings";

/** The letter that each arrow key walks, as the wasm module spells it. */
export const ARROW_LETTERS: Record<string, string | undefined> = {
  ArrowRight: "a",
  ArrowLeft: "A",
  ArrowUp: "t",
  ArrowDown: "T",
};

/** The keys that go on and back, a clicker's among them. */
export const STEP_KEYS: Record<string, 1 | -1 | undefined> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** A slider for a whole-number setting. */
export function slider(
  app: App,
  name: SettingName,
  label: string,
  range: () => { min: number; max: number; initially: number },
  unit = "",
): HTMLElement {
  const input = h("input", { type: "range", "aria-label": label });
  const value = h("span", { class: "value", "aria-hidden": "true" });
  input.addEventListener("input", () => app.set({ [name]: input.value }));
  app.on("settings", () => {
    const { min, max, initially } = range();
    const now = wholeNumber(app.settings[name], initially);
    Object.assign(input, { min, max: Math.max(max, unit ? 0 : now), value: now });
    value.textContent = `${input.value}${unit}`;
  });
  return h("label", { class: "slider" }, label, input, value);
}
