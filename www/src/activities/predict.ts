// Predict: the run waits before each key move and asks what will happen.

import type { App } from "../app";
import { button, type Child, h, releaseFocus, rich } from "../dom";
import type { Quiz } from "../wasm-types";
import type { Activity } from ".";

export function predict(app: App): Activity {
  const { player } = app;
  const prompt = h("div", { class: "quiz", role: "group", "aria-label": "Question", hidden: "" });
  const answered = new Set<number>();
  let open: { step: number; quiz: Quiz; resumes: boolean } | undefined;
  let right = 0;

  const close = (): void => {
    releaseFocus(prompt);
    open = undefined;
    prompt.hidden = true;
    app.isMasked = false;
  };

  const goOn = (): void => {
    if (!open) return;
    const { step, resumes } = open;
    answered.add(step);
    close();
    player.seek(step - 1);
    if (resumes) player.play();
    else player.goTo(step);
  };

  const fill = (headline: Child[], rest: Child[]): void => {
    const hadFocus = prompt.closest(".app")?.matches(":focus-within");
    prompt.replaceChildren(
      h("p", { class: "headline" }, ...headline),
      h("div", { class: "choices" }, ...rest),
    );
    prompt.hidden = false;
    if (hadFocus) prompt.querySelector("button")?.focus({ preventScroll: true });
  };

  const answer = (index: number): void => {
    if (!open || answered.has(open.step)) return;
    const { quiz, step } = open;
    const isRight = index === quiz.answer;
    answered.add(step);
    right += Number(isRight);
    const score = h("span", { class: "score" }, ` ${right} of ${answered.size} so far`);
    fill(
      [
        isRight ? "Right: " : "Not quite. The answer: ",
        ...rich(quiz.choices[quiz.answer]),
        ".",
        score,
      ],
      [h("span", {}, ...rich(quiz.explanation)), button("Continue", goOn, { class: "primary" })],
    );
  };

  const holdsBefore = (step: number): boolean => {
    if (open) {
      goOn();
      return true;
    }
    const quiz = answered.has(step) ? undefined : app.show.question(step);
    if (!quiz) return false;
    const resumes = player.isPlaying;
    app.isMasked = quiz.shownStep === step;
    // The question stands before the step's caption can give the answer away.
    const choose = (index: number) => (): void => answer(index);
    fill(
      rich(quiz.prompt),
      quiz.choices.map((text, index) => button(rich(text), choose(index), { class: "boxed" })),
    );
    player.goTo(quiz.shownStep);
    open = { step, quiz, resumes };
    return true;
  };

  app.on("step", () => {
    if (open && player.step !== open.quiz.shownStep) close();
  });

  return {
    mode: "try",
    topic: "predict",
    title: "Predict",
    plays: true,
    prompt,
    remark() {
      if (player.first === player.last) return undefined;
      if (player.step === player.first)
        return "Press Play. The run will stop before each key move and ask you what happens next.";
      if (player.step < player.last || answered.size === 0) return undefined;
      return `You predicted ${right} of ${answered.size} key moves.`;
    },
    show() {
      player.holdsBefore = holdsBefore;
      return app.problem.watch();
    },
    leave() {
      close();
      answered.clear();
      right = 0;
      player.holdsBefore = undefined;
    },
    key(key) {
      const isChoice = /^[1-9]$/.test(key) && Number(key) <= (open?.quiz.choices.length ?? 0);
      if (isChoice) answer(Number(key) - 1);
      return isChoice;
    },
  };
}
