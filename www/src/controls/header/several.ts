// The row for a text that stands for several words: a list to pick from, and a slider for each
// named exponent.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { h, releaseFocus } from "../common/dom";
import { abbreviated, richFromUnicode } from "../common/rich-text";
import { type Slider, slider } from "../common/slider";

/** Where a slider ends, unless its value is beyond. */
const USUAL_MOST = 12;
const MOST_DIGITS = 14;

export function severalWords(app: App): HTMLElement {
  const picks = h("div", { class: "segments picks", role: "group", "aria-label": "Words" });
  const family = h("div", { class: "group wraps family" });
  const figures = h("span", { class: "value" });
  const sliders = new Map<string, Slider>();
  let listed = "";

  const showPicks = (): void => {
    const { words, wordCount } = app.summary;
    picks.hidden = words.length === 0;
    if (listed !== words.join("\n")) {
      listed = words.join("\n");
      const pick = (word: string, index: number): HTMLElement =>
        button(abbreviated(word, 40) || "1", () => app.set({ item: `${index + 1}` }), {
          translate: "no",
        });
      const rest = wordCount > words.length ? `and ${wordCount - words.length} more` : "";
      releaseFocus(picks);
      picks.replaceChildren(...words.map(pick), rest);
    }
    const chosen = Math.min(Number(app.settings.item) || 1, wordCount) - 1;
    for (const [index, pick] of [...picks.children].entries())
      pick.ariaPressed = `${index === chosen}`;
  };

  const choose = (name: string, value: string): void => {
    const others = app.settings.let
      .split(",")
      .filter((binding) => binding.trim() && binding.trim()[0] !== name);
    // Step ids differ from word to word, but every word has `result`, so only that one is kept.
    app.set({
      let: [...others, `${name}=${value}`].join(),
      at: app.settings.at === "result" ? "result" : "",
    });
  };

  const showFamily = (): void => {
    const { values, letterCount } = app.summary;
    family.hidden = values.length === 0;
    // A refused value leaves the sliders as they are, so that a drag is not interrupted.
    if (family.hidden || app.faulty) return;
    const names = values.map((binding) => binding[0]);
    if (`${names}` !== `${[...sliders.keys()]}`) {
      sliders.clear();
      for (const name of names)
        sliders.set(
          name,
          slider(name, (value) => choose(name, value)),
        );
      releaseFocus(family);
      family.replaceChildren(...[...sliders.values()].map(({ element }) => element), figures);
    }
    for (const binding of values) {
      const value = Number(binding.slice(2));
      sliders.get(binding[0])?.show(value, Math.min(0, value), USUAL_MOST);
    }
    const equal = richFromUnicode(app.problem.forms(MOST_DIGITS).britton);
    figures.replaceChildren(
      `The word has length ${abbreviated(letterCount, MOST_DIGITS)}, and equals `,
      ...equal,
    );
  };

  app.on("settings", () => {
    showPicks();
    showFamily();
  });
  return h("div", { class: "several" }, picks, family);
}
