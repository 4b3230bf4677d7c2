// The row for a text that stands for several words: a list or an equation to pick from, and a slider
// for each named exponent.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { controlRow } from "../common/control-row";
import { type Child, h, releaseFocus } from "../common/dom";
import { richFromUnicode } from "../common/rich-text";

export function severalWords(app: App): HTMLElement {
  const picks = h("div", { class: "segments picks", role: "group", "aria-label": "Words" });
  const figures = h("span", { class: "value" });
  const family = h("div", { class: "group wraps family" }, figures);
  const showSliders = controlRow(app, family);
  const pick = ([word, after]: [string, string], index: number): Child[] => [
    button(word, () => app.send({ set: { item: index + 1 } }), { translate: "no" }),
    h("span", { class: after === "≠" ? "false" : "" }, after),
  ];
  let listed = "";

  app.show("several", ({ words, chosen, verdict, sliders, figures: [lead, element] }) => {
    picks.hidden = words.length === 0;
    if (listed !== JSON.stringify([words, verdict])) {
      listed = JSON.stringify([words, verdict]);
      const judged = h("b", { class: `verdict ${verdict}` }, verdict ? "True:" : "False:");
      releaseFocus(picks);
      picks.replaceChildren(verdict === undefined ? "" : judged, ...words.flatMap(pick));
    }
    for (const [index, pick] of picks.querySelectorAll("button").entries())
      pick.ariaPressed = `${index === chosen}`;
    family.hidden = sliders.length === 0;
    showSliders(sliders);
    figures.replaceChildren(lead, ...richFromUnicode(element));
  });
  return h("div", { class: "several" }, picks, family);
}
