// Replaces the transport when a word is too long to have steps.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { copier } from "../common/copier";
import { h } from "../common/dom";
import { abbreviated, richFromUnicode } from "../common/rich-text";

export function longAnswer(app: App): HTMLElement {
  const text = h("span", { class: "answer" });
  const { status, copy } = copier();
  let shown: unknown;
  app.on("settings", () => {
    if (app.summary.isAnimated || shown === app.summary) return;
    shown = app.summary;
    text.replaceChildren(...richFromUnicode(abbreviated(app.problem.geodesic("unicode"), 80)));
    status.replaceChildren();
  });
  const copyWhole = button(
    "Copy the whole geodesic",
    () => copy(() => app.problem.geodesic("power")),
    { class: "boxed" },
  );
  return h("div", { class: "group wraps grows" }, text, copyWhole, status);
}
