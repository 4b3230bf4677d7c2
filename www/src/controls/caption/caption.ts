// The caption or the question, with ways to see the step again or to ask why.

import type { App } from "../../element/app";
import { chapterButton } from "../../page/chapter";
import { button } from "../common/button";
import { controlRow } from "../common/control-row";
import { h, setHidden } from "../common/dom";
import { icon } from "../common/icon";
import { pips } from "../common/pips";
import { rich } from "../common/rich-text";

export function caption(app: App, isPage: boolean): HTMLElement {
  const [headline, body] = [h("p", { class: "headline" }), h("p", { class: "body" })];
  const [words, remark, choices] = [
    h("div", { class: "words", part: "caption" }),
    h("span"),
    h("span"),
  ];
  const quiz = h(
    "div",
    { class: "quiz", role: "group", "aria-label": "Question" },
    h("div", { class: "choices" }, remark, choices),
  );
  words.append(headline, body);
  const dots = pips();
  const replay = button([icon("again"), h("span", {}, "Replay slowly")], () => app.send("replay"), {
    "aria-label": "Replay slowly",
  });
  const why = button("Why?", () => app.send("toggleWhy"), { class: "why" });
  const buttons = h("div", { class: "group" }, replay, why);
  const margin = h("div", { class: "margin" }, dots.element, buttons);
  const ending = h(
    "div",
    { class: "ending", role: "group", "aria-label": "What next" },
    isPage ? chapterButton("The chapter", { class: "secondary" }) : "",
  );
  const [showChoices, showEnding] = [controlRow(app, choices), controlRow(app, ending)];
  let spoken = "";

  app.show("caption", (part) => {
    app.picture.svg.ariaLabel = part.description;
    words.classList.toggle("reasoning", part.isReason);
    dots.show(...part.beats);
    setHidden(margin, !part.hasMargin);
    setHidden(replay, !part.canReplay);
    setHidden(why, !part.canAsk);
    setHidden(ending, part.ending.length === 0);
    setHidden(quiz, !part.isPrompt);
    showEnding(part.ending);
    showChoices(part.choices);
    // Setting the same text again would make a screen reader repeat it.
    if (spoken === part.headline.plain + part.body.plain) return;
    spoken = part.headline.plain + part.body.plain;
    const home = part.isPrompt ? quiz : words;
    if (headline.parentNode !== home) home.prepend(headline);
    headline.replaceChildren(...rich(part.headline), " ");
    if (part.score) headline.append(h("span", { class: "score" }, part.score));
    body.replaceChildren(...(part.isPrompt ? [] : rich(part.body)));
    remark.replaceChildren(...(part.isPrompt ? rich(part.body) : []));
    if (quiz.closest(".app:focus-within"))
      choices.querySelector("button")?.focus({ preventScroll: true });
  });
  const live = { class: "spoken", "aria-live": "polite", "aria-atomic": "true" };
  return h("div", { class: "caption" }, h("div", live, quiz, words), margin, ending);
}
