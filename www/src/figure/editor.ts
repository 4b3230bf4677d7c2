// Beside an author's figure: its boxes and controls, and what only its author should be told.

import { controlRow } from "../controls/common/control-row";
import { h, setHidden } from "../controls/common/dom";
import type { App } from "../element/app";

export function figureEditor(app: App, isPage: boolean): HTMLElement {
  const told = h("div", { class: "remarks", role: "status" });
  const element = h("div", { class: "aside editor", role: "group", "aria-label": "Figure" }, told);
  const showControls = controlRow(app, element);
  const logged = new Set<string>();
  app.show("editor", ({ controls, remarks }) => {
    const isOpen = controls.length > 0;
    showControls(controls);
    setHidden(element, !isOpen);
    told.replaceChildren(...(isOpen ? remarks : []).map((remark) => h("p", {}, remark)));
    // An embed has no editor, and its readers do not look in the console.
    for (const remark of isOpen || isPage ? [] : remarks) {
      if (!logged.has(remark)) console.info(`bs-geodesic: ${remark}`);
      logged.add(remark);
    }
  });
  return element;
}
