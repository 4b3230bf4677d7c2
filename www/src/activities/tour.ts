// The tour: a few pictures that introduce the group, and can be skipped.

import { button, setAvailable } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { placeInList } from "../settings/own";
import { activity } from "./activity";
import { STEP_KEYS } from "./arrow-keys";

export const tour = activity({ mode: "tour", settings: { index: placeInList } }, (context) => {
  const { player } = context;
  const leave = (): unknown => context.goOn() || context.set({ mode: "watch" });
  const finish = (): void => {
    if (context.goOn()) return;
    context.set({ mode: "watch", at: "" });
    player.play(true);
  };
  const back = button("Back", () => player.advance(-1), { class: "boxed" });
  const next = button("", () => player.advance(1) || finish(), { class: "primary" });
  const count = h("span", { class: "value" });
  return {
    pace: 2,
    controls: [h("div", { class: "group" }, back, next, count), button("Skip the tour", leave)],
    open: () => context.problem.tour(),
    key(key) {
      const isPastEnd = player.step === player.last && (STEP_KEYS[key] === 1 || key === " ");
      // A lesson that ends with the tour stays there.
      if (isPastEnd && context.isInLesson) context.goOn();
      else if (isPastEnd) leave();
      return isPastEnd;
    },
    arrive: () => player.seek(Number(context.values.index)),
    onStep() {
      context.record({ index: `${player.step + 1}` });
      setAvailable(back, player.step > 0);
      next.textContent =
        player.step < player.last || context.isInLesson ? "Next" : "Watch the algorithm";
      count.textContent = `${player.step + 1} of ${player.last + 1}`;
    },
  };
});
