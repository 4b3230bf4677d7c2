// The choice of view, and zoom for those without a wheel or a touch screen.

import type { View } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { iconButton } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { menu } from "../common/menu";

const VIEW_NAMES: Record<View, string> = {
  auto: "Best view",
  "true-scale": "True scale",
  "all-levels": "All levels",
};

export function viewMenu(app: App): HTMLElement {
  const options = Object.entries(VIEW_NAMES).map(([value, name]) => h("option", { value }, name));
  const view = h("select", { "aria-label": "View" }, ...options);
  view.addEventListener("change", () => app.send({ set: { view: view.value as View } }));
  app.show("layout", (layout) => {
    view.value = layout.view;
  });
  const tools = h(
    "div",
    { class: "group" },
    view,
    iconButton("plus", "Zoom in", () => app.send({ zoom: 1 })),
    iconButton("minus", "Zoom out", () => app.send({ zoom: -1 })),
    iconButton("fit", "Reset view", () => app.send({ zoom: 0 })),
  );
  const { element } = menu("Scale and zoom", () => [tools], [icon("view")]);
  element.classList.add("zoom");
  return element;
}
