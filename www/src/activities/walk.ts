// Match the algorithm: walk from S to E.

import { button, setAvailable } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { rich } from "../controls/common/rich-text";
import { path } from "../settings/own";
import { activity } from "./activity";
import { ARROW_LETTERS } from "./arrow-keys";

export const walk = activity(
  { mode: "try", topic: "walk", title: "Match the algorithm", settings: { moves: path } },
  (context) => {
    let wantsHint = false;
    let movesShown = 0;
    const given = (): string => context.values.moves ?? "";
    const setMoves = (moves: string): void => {
      wantsHint = false;
      if (moves === given()) context.reopen();
      else context.set({ moves });
    };
    /** The moves that the exhibit took; it drops any past its limit. */
    const taken = (): string => given().slice(0, context.exhibit.stepCount - 1);
    const move = (letter: string | undefined): void => {
      if (letter && !context.exhibit.isSolved) setMoves(taken() + letter);
    };
    const undo = (): void => setMoves(taken().slice(0, -1));
    const hint = (): void => {
      wantsHint = true;
      context.reopen();
    };

    const letters = [..."aAtT"].map((letter) =>
      button("", () => move(letter), { class: "boxed letter" }),
    );
    const [undoButton, hintButton] = [button("Undo", undo), button("Hint", hint)];
    const again = button("Start again", () => setMoves(""));
    const onSettings = (): void => {
      for (const [index, element] of letters.entries()) {
        const letter = context.summary.letters[index];
        element.replaceChildren(...rich(letter));
        element.ariaLabel = `${["Right", "Left", "Up", "Down"][index]}: ${letter.plain}`;
      }
      for (const element of [...letters, hintButton])
        setAvailable(element, !context.exhibit.isSolved);
      for (const element of [undoButton, again]) setAvailable(element, given() !== "");
    };

    return {
      pace: 0.35,
      controls: [
        h("div", { class: "group" }, ...letters),
        h("div", { class: "group" }, undoButton, hintButton, again),
      ],
      open: () => context.problem.walk(given(), wantsHint),
      onSettings,
      arrive(isFresh) {
        const moves = context.exhibit.stepCount - 1;
        const isNextMove = !isFresh && moves === movesShown + 1;
        if (moves < movesShown) context.picture.fadeIn();
        movesShown = moves;
        if (isNextMove) context.player.position = moves - 1;
        if (isNextMove) context.player.goTo(moves);
        else context.player.seek(moves);
      },
      forget() {
        wantsHint = false;
      },
      tap: ({ x, y }) => move(context.picture.scene.tap(context.exhibit, x, y)),
      key(key) {
        if (ARROW_LETTERS[key]) move(ARROW_LETTERS[key]);
        else if (key === "Backspace" || key === "u") undo();
        else if (key === "h") hint();
        else return false;
        return true;
      },
    };
  },
);
