// Beat the algorithm: walk from S to E.

import type { App } from "../app";
import { button, h, rich, setAvailable } from "../dom";
import type { Activity } from ".";
import { ARROW_LETTERS } from "./shared";

export function walk(app: App): Activity {
  let wantsHint = false;
  let movesShown = 0;
  const setMoves = (moves: string): void => {
    wantsHint = false;
    if (moves === app.settings.moves) app.restage();
    else app.set({ moves });
  };
  /** The moves that the show took; it drops any past its limit. */
  const taken = (): string =>
    app.settings.moves.replace(/[^aAtT]/g, "").slice(0, app.show.stepCount - 1);
  const move = (letter: string | undefined): void => {
    if (letter && !app.show.hasArrived) setMoves(taken() + letter);
  };
  const undo = (): void => setMoves(taken().slice(0, -1));
  const hint = (): void => {
    wantsHint = true;
    app.restage();
  };

  const letters = [..."aAtT"].map((letter) =>
    button("", () => move(letter), { class: "boxed letter" }),
  );
  const [undoButton, hintButton] = [button("Undo", undo), button("Hint", hint)];
  const again = button("Start again", () => setMoves(""));
  app.on("settings", () => {
    for (const [index, element] of letters.entries()) {
      const letter = app.summary.letters[index];
      element.replaceChildren(...rich(letter));
      element.ariaLabel = `${["Right", "Left", "Up", "Down"][index]}: ${letter.plain}`;
    }
    for (const element of [...letters, hintButton]) setAvailable(element, !app.show.hasArrived);
    for (const element of [undoButton, again]) setAvailable(element, app.settings.moves !== "");
  });

  return {
    mode: "try",
    topic: "walk",
    title: "Beat the algorithm",
    pace: 0.35,
    controls: [
      h("div", { class: "group" }, ...letters),
      h("div", { class: "group" }, undoButton, hintButton, again),
    ],
    show: () => app.problem.walk(app.settings.moves, wantsHint),
    arrive(isFresh) {
      const moves = app.show.stepCount - 1;
      const isNextMove = !isFresh && moves === movesShown + 1;
      if (moves < movesShown) app.picture.fadeIn();
      movesShown = moves;
      if (isNextMove) app.player.position = moves - 1;
      if (isNextMove) app.player.goTo(moves);
      else app.player.seek(moves);
    },
    leave() {
      wantsHint = false;
    },
    tap: ({ x, y }) => move(app.picture.stage.tap(app.show, x, y)),
    key(key) {
      if (ARROW_LETTERS[key]) move(ARROW_LETTERS[key]);
      else if (key === "Backspace" || key === "u") undo();
      else if (key === "h") hint();
      else return false;
      return true;
    },
  };
}
