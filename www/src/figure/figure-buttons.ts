// The part of the Teach menu that starts a figure, or opens one that was saved.

import { button } from "../controls/common/button";
import type { Copier } from "../controls/common/copier";
import { h } from "../controls/common/dom";
import type { App } from "../element/app";

/** In bytes: more than any document that a figure has been pasted into. */
const LARGEST_FILE = 50_000_000;

export function figureButtons(app: App, report: Copier["report"], close: () => void): HTMLElement {
  const chooser = h("input", { type: "file", accept: ".svg,.tex,.tikz", hidden: "" });
  chooser.addEventListener("change", () =>
    report(async () => {
      const [file] = chooser.files ?? [];
      if (!file) return "";
      if (file.size > LARGEST_FILE) throw new Error("this file is larger than 50 MB");
      const reopen = await file.text();
      chooser.value = "";
      const { refusal } = app.send({ figure: { reopen } });
      if (refusal) throw new Error(refusal);
      close();
      return "";
    }),
  );
  const make = (): void => {
    close();
    app.send({ figure: "make" });
  };
  return h(
    "div",
    { class: "group wraps" },
    button("Make a figure", make, { class: "boxed" }),
    button("Open a saved SVG or TikZ…", () => chooser.click(), { class: "boxed" }),
    chooser,
  );
}
