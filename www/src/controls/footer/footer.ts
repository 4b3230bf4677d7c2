// The foot of the screen: the topics of a mode, and the controls of the current one.

import type { App } from "../../element/app";
import { reasonControls } from "../caption/why";
import { button } from "../common/button";
import { controlRow } from "../common/control-row";
import { copier } from "../common/copier";
import { h, keepsOne } from "../common/dom";
import { richFromUnicode } from "../common/rich-text";
import { transport } from "./transport";
import { viewMenu } from "./view-menu";

export function footer(app: App): HTMLElement {
  const [answer, { status, copy }] = [h("span", { class: "answer" }), copier()];
  const copyWhole = (): unknown => copy(() => app.state.geodesic("power"));
  const held = {
    controls: undefined,
    transport: transport(app),
    reason: reasonControls(app),
    answer: h(
      "div",
      { class: "group wraps grows" },
      answer,
      button("Copy the whole geodesic", copyWhole, { class: "boxed" }),
      status,
    ),
  };
  const [controls, view] = [h("div", { class: "controls" }), viewMenu(app)];
  const element = h("div", { class: "footer" }, controls, view);
  const [showTopics, showControls] = [controlRow(app, element), controlRow(app, controls)];
  const hold = keepsOne((one) => controls.append(one));
  app.show("footer", (part) => {
    showTopics(part.topics);
    showControls(part.controls);
    hold(held[part.holds]);
    if (view.hidden === part.hasViewMenu) view.hidden = !part.hasViewMenu;
    if (!part.answer) return;
    answer.replaceChildren(...richFromUnicode(part.answer));
    status.replaceChildren();
  });
  return element;
}
