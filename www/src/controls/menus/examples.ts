// The Examples menu, with a random word and the way to the tour.

import type { Event } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { button } from "../common/button";
import { type Child, h } from "../common/dom";
import { type Menu, menu } from "../common/menu";
import examples from "./examples.json";
import otherGroups from "./other-groups.json";

export function examplesMenu(app: App): Menu {
  return menu("Examples", (close): Child[] => {
    const item = (title: string, about: string, event: Event): HTMLElement => {
      const choose = (): void => {
        close();
        app.send(event);
      };
      return button([h("b", {}, title), h("span", {}, about)], choose, { class: "example" });
    };
    const itemsOf = (wanted: string): HTMLElement[] =>
      examples
        .filter(({ group }) => group === wanted)
        .map(({ title, word, p, watch }) => item(title, watch, { example: { elder: [word, p] } }));
    return [
      h(
        "div",
        { class: "examples" },
        item("Take the tour", "Six pictures, for anyone new to this group.", {
          set: { mode: "tour" },
        }),
        item("Random word", "Short enough to follow.", { example: { letters: randomLetters() } }),
        ...itemsOf("plain"),
      ),
      section(
        "What about BS(2,3)?",
        otherGroups.map(({ title, word, relation, watch }) =>
          item(title, watch, { example: { other: [word, relation] } }),
        ),
      ),
      section("For readers of Elder’s paper", itemsOf("paper")),
    ];
  });
}

function section(title: string, items: HTMLElement[]): HTMLElement {
  return h(
    "div",
    { class: "examples", role: "group", "aria-label": title },
    h("p", { class: "heading", "aria-hidden": "true" }, title),
    ...items,
  );
}

/** A freely reduced word that stays within a few levels, so that its picture is worth seeing. */
function randomLetters(): string {
  let [word, level] = ["", 0];
  const length = 12 + Math.random() * 10;
  while (word.length < length) {
    const letter = "aaaAttTT"[Math.floor(Math.random() * 8)];
    const next = level + Number(letter === "t") - Number(letter === "T");
    if (/aA|Aa|tT|Tt/.test(word.slice(-1) + letter) || next < -1 || next > 3) continue;
    [word, level] = [word + letter, next];
  }
  return word;
}
