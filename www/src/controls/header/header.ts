// The one row of controls above the picture: the group, the word, the mode and the menus.

import type { Mode } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { slideLine } from "../../lesson/slide-line";
import { h } from "../common/dom";
import type { Menu } from "../common/menu";
import { segments } from "../common/segments";
import { textField } from "../common/text-field";
import { detailsMenu } from "../menus/details";
import { examplesMenu } from "../menus/examples";
import { shareMenu } from "../menus/share";

const MODES: [Mode, string][] = [
  ["watch", "Watch"],
  ["try", "Try"],
  ["explore", "Explore"],
];

export function header(
  app: App,
  isPage: boolean,
  help: Menu,
  lesson: HTMLElement,
  present: HTMLElement,
): HTMLElement {
  // An embed must not add a first-level heading to its host.
  const title = h(isPage ? "h1" : "p", { class: "unseen" });
  const [word, p] = [textField(app, "word", "Word"), textField(app, "p", "p")];
  const [opening, fixedP] = [h("span"), h("span", { class: "fixed-p" })];
  const modes = segments("Mode", MODES, (mode) => app.send({ set: { mode } }));
  const fitP = (): void =>
    p.element.style.setProperty("--digits", `${Math.min(7, p.text().length || 1)}`);
  p.element.addEventListener("input", fitP);

  app.show("word", word.show);
  app.show("header", ({ mode, group, p: box, ownP }) => {
    modes.select(mode);
    const comma = group.indexOf(",") + 1;
    [opening.textContent, fixedP.textContent] = [group.slice(0, comma), group.slice(comma, -1)];
    title.textContent = `Shortest words in ${group}`;
    p.show({ ...box, text: box.text || (p.element.matches(":focus") ? "" : ownP) }, ownP);
    fitP();
  });

  const examples = examplesMenu(app).element;
  examples.classList.add("examples-menu");
  const group = h("span", { class: "title", translate: "no" }, opening, p.element, fixedP, ")");
  return h(
    "div",
    { class: "header" },
    title,
    h("div", { class: "problem" }, group, detailsMenu(app).element, word.element, examples),
    slideLine(app),
    h(
      "div",
      { class: "menus" },
      modes.element,
      lesson,
      shareMenu(app, isPage).element,
      present,
      help.element,
    ),
  );
}
