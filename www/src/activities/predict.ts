// Predict: playback waits before each move and asks what will happen.

import type { Quiz } from "../../generated/bs_geodesic.js";
import { button } from "../controls/common/button";
import { type Child, h, releaseFocus } from "../controls/common/dom";
import { rich } from "../controls/common/rich-text";
import { activity } from "./activity";

export const predict = activity(
  { mode: "try", topic: "predict", title: "Predict", settings: {} },
  (context) => {
    const { player, picture, interlude } = context;
    const prompt = h("div", { class: "quiz", role: "group", "aria-label": "Question", hidden: "" });
    const answered = new Set<number>();
    let open: { step: number; quiz: Quiz; resumes: boolean } | undefined;
    let right = 0;

    const close = (): void => {
      if (open) interlude.drop();
      releaseFocus(prompt);
      open = undefined;
      prompt.hidden = true;
    };

    const goOn = (): void => {
      if (!open) return;
      const { step, resumes } = open;
      answered.add(step);
      close();
      if (resumes) player.play();
      else player.advance(1);
    };

    /** Shows the question of a step, or what comes of a guess at it. */
    const show = (step: number, guess: number | undefined, buttons: Child[]): void => {
      const exhibit = context.problem.asked(step, guess);
      const beats = picture.scene.beats(exhibit, 0, false);
      const [{ headline, body }] = beats;
      const isAnswered = guess !== undefined;
      const score = h("span", { class: "score" }, ` ${right} of ${answered.size} so far`);
      const hadFocus = prompt.closest(".app")?.matches(":focus-within");
      prompt.replaceChildren(
        h("p", { class: "headline" }, ...rich(headline), isAnswered ? score : ""),
        h(
          "div",
          { class: "choices" },
          ...(isAnswered ? [h("span", {}, ...rich(body))] : []),
          ...buttons,
        ),
      );
      prompt.hidden = false;
      if (hadFocus) prompt.querySelector("button")?.focus({ preventScroll: true });
      picture.svg.ariaLabel = exhibit.description(0);
      picture.fadeIn();
      interlude.show(exhibit, 0, beats, true);
      if (isAnswered) interlude.playPromptly();
    };

    const answer = (guess: number | undefined): void => {
      if (!open || guess === undefined || answered.has(open.step)) return;
      answered.add(open.step);
      right += Number(guess === open.quiz.answer);
      show(open.step, guess, [button("Continue", goOn, { class: "primary" })]);
    };

    const holdsBefore = (step: number): boolean => {
      if (open) {
        goOn();
        return true;
      }
      const quiz = answered.has(step) ? undefined : context.exhibit.question(step);
      if (!quiz) return false;
      const resumes = player.isPlaying;
      context.set({ why: "" });
      player.seek(step - 1);
      open = { step, quiz, resumes };
      const choice = (label: string, index: number): Child =>
        button(label, () => answer(quiz.guesses[index]), { class: "boxed" });
      show(step, undefined, quiz.labels.map(choice));
      return true;
    };

    return {
      plays: true,
      prompt,
      onStep() {
        if (open && (player.step !== open.step - 1 || player.beat < player.beats.length - 1))
          close();
      },
      onSettings() {
        // A reason has replaced the question, which is asked again when playback goes on.
        if (!context.reason) return;
        open = undefined;
        close();
      },
      tap({ x, y }) {
        if (open && interlude.exhibit) answer(picture.scene.pick(interlude.exhibit, x, y));
      },
      remark() {
        if (player.first === player.last) return undefined;
        if (player.step === player.first)
          return "Press Play. The run will stop before each move and ask you what happens next.";
        if (player.step < player.last || answered.size === 0) return undefined;
        return `You predicted ${right} of ${answered.size} moves.`;
      },
      open() {
        player.holdsBefore = holdsBefore;
        return context.problem.watch();
      },
      forget() {
        close();
        answered.clear();
        right = 0;
        player.holdsBefore = undefined;
      },
      key(key) {
        const guess = /^[1-9]$/.test(key) ? open?.quiz.guesses[Number(key) - 1] : undefined;
        answer(guess);
        return guess !== undefined;
      },
    };
  },
);
