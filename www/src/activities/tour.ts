// The tour: a few slides, with a way out on each.

import { Problem } from "../../generated/bs_geodesic.js";
import type { App } from "../app";
import { button, h, setAvailable } from "../dom";
import { wholeNumber } from "../settings";
import type { Activity } from ".";
import { STEP_KEYS } from "./shared";

export function tour(app: App): Activity {
  const { player } = app;
  const leave = (): void => app.set({ mode: "watch" });
  const back = button("Back", () => player.advance(-1), { class: "boxed" });
  const next = button("", () => player.advance(1) || leave(), { class: "primary" });
  const count = h("span", { class: "value" });
  const activity: Activity = {
    mode: "tour",
    pace: 2,
    controls: [h("div", { class: "group" }, back, next, count), button("Skip the tour", leave)],
    show: () => Problem.tour(),
    key(key) {
      const isPastEnd = player.step === player.last && (STEP_KEYS[key] === 1 || key === " ");
      if (isPastEnd) leave();
      return isPastEnd;
    },
    arrive: () => player.seek(wholeNumber(app.settings.index, 1) - 1),
  };
  app.on("step", () => {
    if (app.activity !== activity) return;
    app.settings.index = `${player.step + 1}`;
    setAvailable(back, player.step > 0);
    next.textContent = player.step < player.last ? "Next" : "Watch the algorithm";
    count.textContent = `${player.step + 1} of ${player.last + 1}`;
  });
  return activity;
}
