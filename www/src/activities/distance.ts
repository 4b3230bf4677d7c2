// Distance on the sheet: a ball that grows, and an E that can be moved.

import type { App } from "../app";
import { button } from "../dom";
import type { Place } from "../picture";
import { wholeNumber } from "../settings";
import type { Activity } from ".";
import { ARROW_LETTERS, slider } from "./shared";

/** How near to E, in pixels, a press must be to drag it. */
const GRIP = 26;

export function distance(app: App): Activity {
  const radius = (): { min: number; max: number; initially: number } => {
    const initially = Math.min(Number(app.summary.length), 20_000);
    return { min: 0, max: Math.max(initially + 10, 16), initially };
  };
  // `moves` is a path to the moved E, in which `1` is the empty one.
  const end = (): string => app.settings.moves || app.problem.plainGeodesic();
  const moveEnd = ({ x, y }: Place): void => {
    const letters = app.picture.stage.tap(app.show, x, y);
    if (letters !== undefined && (letters || "1") !== app.settings.moves)
      app.set({ moves: letters || "1" });
  };
  const watch = (): void => {
    const { problem, settings, player } = app;
    app.set({
      mode: "watch",
      topic: "",
      at: "",
      word: settings.moves ? problem.longWay(settings.moves) : settings.word,
    });
    player.play();
  };

  return {
    mode: "explore",
    topic: "distance",
    title: "Distance",
    controls: [
      slider(app, "radius", "Radius", radius),
      button("Watch the way there", watch, { class: "boxed" }),
      button("A dead end", () =>
        app.set({ word: "a^5 t^-1 a t", p: "2", relation: "", moves: "", radius: "" }),
      ),
    ],
    show: () =>
      app.problem.distances(
        wholeNumber(app.settings.radius, radius().initially),
        app.settings.moves || undefined,
      ),
    tap: moveEnd,
    grab({ x, y }) {
      const frame = app.picture.svg.getBoundingClientRect();
      const dot = app.picture.svg.querySelector("[data-label=E]")?.getBoundingClientRect();
      if (!dot) return undefined;
      const miss = Math.hypot(
        frame.x + x * frame.width - dot.x - dot.width / 2,
        frame.y + y * frame.height - dot.y - dot.height / 2,
      );
      return miss < GRIP ? moveEnd : undefined;
    },
    key(key) {
      const letter = ARROW_LETTERS[key];
      if (letter) app.set({ moves: end().replace("1", "") + letter });
      return letter !== undefined;
    },
  };
}
