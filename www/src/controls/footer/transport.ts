// Play, step, scrub and speed.

import type { App } from "../../element/app";
import { button, iconButton, setAvailable } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { scrubber } from "./scrubber";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

export function transport(app: App): HTMLElement {
  const back = iconButton("back", "Step back", () => app.send({ advance: -1 }));
  const forward = iconButton("forward", "Step forward", () => app.send({ advance: 1 }));
  const toggle = (): unknown => app.send(app.shown.transport.isPlaying ? "pause" : "play");
  const play = button("", toggle, { class: "primary play" });
  const speed = h(
    "select",
    { "aria-label": "Speed" },
    ...SPEEDS.map((value) => h("option", { value: `${value}` }, `${value}×`)),
  );
  speed.value = "1";
  speed.addEventListener("change", () => app.send({ speed: Number(speed.value) }));
  const paper = button(
    [h("span", { class: "switch" }), "Follow the paper"],
    () => app.send({ set: { detail: app.shown.transport.followsPaper ? "plain" : "paper" } }),
    { role: "switch" },
  );
  const outline = button(icon("outline"), () => app.send("toggleOutline"), {
    "aria-label": "Outline",
    title: "Outline",
  });

  app.show("transport", (part) => {
    const label = part.isPlaying ? "Pause" : "Play";
    if (play.ariaLabel !== label)
      play.replaceChildren(icon(part.isPlaying ? "pause" : "play"), h("span", {}, label));
    play.ariaLabel = label;
    setAvailable(play, part.canPlay);
    setAvailable(back, part.canGoBack);
    setAvailable(forward, part.canGoOn);
    paper.hidden = part.followsPaper === undefined;
    paper.ariaChecked = `${part.followsPaper}`;
    outline.ariaExpanded = `${part.showsOutline}`;
  });

  return h(
    "div",
    { class: "transport" },
    h("div", { class: "group buttons" }, back, play, forward),
    scrubber(app),
    h("div", { class: "group extras" }, speed, paper, outline),
  );
}
