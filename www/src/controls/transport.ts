// Play, step, scrub and speed.

import type { App } from "../app";
import { button, h, icon, iconButton, setAvailable } from "../dom";
import { scrubber } from "./scrubber";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

export function transport(app: App, ...extras: HTMLElement[]): HTMLElement {
  const { player } = app;
  const start = iconButton("start", "Go to start", () => player.goTo(player.first));
  const back = iconButton("back", "Step back", () => player.advance(-1));
  const forward = iconButton("forward", "Step forward", () => player.advance(1));
  const end = iconButton("end", "Go to result", () => player.goTo(player.last));
  const play = button("", () => player.toggle(), { class: "primary play" });
  const speed = h(
    "select",
    { "aria-label": "Speed" },
    ...SPEEDS.map((value) => h("option", { value: `${value}` }, `${value}×`)),
  );
  speed.value = "1";
  speed.addEventListener("change", () => {
    player.speed = Number(speed.value);
  });

  const update = (): void => {
    const label = player.isPlaying ? "Pause" : "Play";
    if (play.ariaLabel !== label)
      play.replaceChildren(icon(player.isPlaying ? "pause" : "play"), h("span", {}, label));
    play.ariaLabel = label;
    setAvailable(play, player.first < player.last);
    for (const control of [start, back]) setAvailable(control, player.step > player.first);
    for (const control of [forward, end]) setAvailable(control, player.step < player.last);
  };
  app.on("step", update);
  app.on("settings", update);

  return h(
    "div",
    { class: "transport" },
    h("div", { class: "group buttons" }, start, back, play, forward, end),
    scrubber(app),
    h("div", { class: "group extras" }, speed, ...extras),
  );
}
