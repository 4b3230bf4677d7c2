// The button at the end of the answer's line, which opens all of the answer, to read or to copy.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { copier } from "../common/copier";
import { h, setHidden } from "../common/dom";
import { icon } from "../common/icon";
import { menu } from "../common/menu";
import { richFromUnicode } from "../common/rich-text";

export function wholeAnswer(app: App): HTMLElement {
  const { status, copy } = copier();
  const copies = (label: string, format: string): HTMLElement =>
    button(label, () => copy(() => app.state.geodesic(format)), { class: "boxed" });
  const contents = (): HTMLElement[] => {
    status.replaceChildren();
    const word = richFromUnicode(app.state.geodesic("unicode"));
    return [
      h(
        "div",
        { class: "group wraps" },
        copies("Copy", "power"),
        copies("Copy as LaTeX", "latex"),
        status,
      ),
      h("p", { class: "whole-word" }, ...word),
    ];
  };
  const { element, toggle } = menu("Open or copy the answer", contents, [icon("copy")]);
  element.classList.add("whole-answer");
  element.hidden = true;
  app.picture.onAnswer = {
    tap: toggle,
    move: (corner) => {
      setHidden(element, !corner);
      if (!corner) return;
      element.style.setProperty("--x", `${corner[0]}px`);
      element.style.setProperty("--y", `${corner[1]}px`);
    },
  };
  return element;
}
