// The list of keys, the theme, the credit, and the way to the chapter.

import type { Theme } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { chapterButton } from "../../page/chapter";
import { h } from "../common/dom";
import { type Menu, menu } from "../common/menu";
import { segments } from "../common/segments";

const KEYS: [string, string][] = [
  ["Space", "play or pause"],
  ["→ PageDown", "one beat on"],
  ["← PageUp", "one beat back"],
  ["Home End", "go to the start or the result"],
  ["+ − 0", "zoom in, zoom out, reset"],
  ["Shift arrows", "pan"],
  ["[ ]", "point at the letter before or after"],
  ["R", "replay this step slowly"],
  ["W", "ask why"],
  ["V O F", "view, outline, present"],
  ["arrows U H", "in Try: walk, undo, hint"],
  ["Enter", "in a lesson: lend the arrows to a walk"],
  ["1 2 3", "in Predict: answer"],
  ["? Esc", "open this list; close a list or a reason"],
];

export function helpMenu(app: App, isPage: boolean): Menu {
  const themes = segments<Theme>(
    "Theme",
    [
      ["auto", "System"],
      ["light", "Light"],
      ["dark", "Dark"],
      ["print", "Print"],
    ],
    (theme) => app.send({ set: { theme } }),
  );
  app.show("layout", ({ theme }) => themes.select(theme));
  const rows = KEYS.flatMap(([keys, action]) => [
    h("dt", {}, ...keys.split(" ").map((key) => h("kbd", {}, key))),
    h("dd", {}, action),
  ]);
  const credit = h(
    "p",
    { class: "credit" },
    "The algorithm is Murray Elder’s: ",
    h(
      "cite",
      {},
      "A linear-time algorithm to compute geodesics in solvable Baumslag-Solitar groups",
    ),
    ", Illinois Journal of Mathematics 54 (2010). It follows a procedure of Miller’s and makes it ",
    "linear, and credits its commutation lemma to Miller and Groves.",
  );
  const contents = [h("dl", { class: "keys" }, ...rows), themes.element, credit];
  const open = (close: () => void): HTMLElement[] => {
    if (!isPage) return contents;
    const chapter = chapterButton("Read the chapter: why it all works", { class: "secondary" });
    // Closing first leaves the focus on the opener, to which the reader then returns.
    chapter.addEventListener("click", close, true);
    return [chapter, ...contents];
  };
  return menu("Keys and theme", open, ["?"]);
}
