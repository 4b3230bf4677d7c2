// The part of the Teach menu that starts a figure, or opens one that was saved.

import { button } from "../controls/common/button";
import type { Copier } from "../controls/common/copier";
import { h } from "../controls/common/dom";
import { fileOpener } from "../controls/common/file-opener";
import type { App } from "../element/app";

export function figureButtons(app: App, report: Copier["report"], close: () => void): HTMLElement {
  const opener = fileOpener("Open a saved SVG or TikZ…", ".svg,.tex,.tikz", report, (reopen) => {
    const { refusal } = app.send({ figure: { reopen } });
    if (refusal) throw new Error(refusal);
    close();
    return "";
  });
  const make = (): void => {
    close();
    app.send({ figure: "make" });
  };
  return h(
    "div",
    { class: "group wraps" },
    button("Make a figure", make, { class: "boxed" }),
    ...opener,
  );
}
