// The choice of view, and zoom for those without a wheel or a touch screen.

import type { App } from "../../element/app";
import { ZOOM_STEP } from "../../playback/picture";
import { CHOICES, choice } from "../../settings/common";
import { iconButton } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { menu } from "../common/menu";

const VIEW_NAMES = ["Best view", "True scale", "All levels"];

export function viewMenu(app: App): HTMLElement {
  const options = CHOICES.view.map((value, index) => h("option", { value }, VIEW_NAMES[index]));
  const view = h("select", { "aria-label": "View" }, ...options);
  view.addEventListener("change", () => app.set({ view: view.value }));
  app.on("settings", () => {
    view.value = choice(app.settings, "view");
  });
  const tools = h(
    "div",
    { class: "group" },
    view,
    iconButton("plus", "Zoom in", () => app.picture.zoom(ZOOM_STEP)),
    iconButton("minus", "Zoom out", () => app.picture.zoom(1 / ZOOM_STEP)),
    iconButton("fit", "Reset view", () => app.picture.reset()),
  );
  const { element } = menu("Scale and zoom", () => [tools], [icon("view")]);
  element.classList.add("zoom");
  return element;
}
