// The part of the Teach menu that makes a slide of what is on the screen, or changes one.

import type { LessonEvent } from "../../generated/bs_geodesic.js";
import { button } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { stepRange } from "../controls/common/step-range";
import type { App } from "../element/app";

export interface SlideForm {
  element: HTMLElement;
  title: HTMLInputElement;
  words: HTMLElement;
}

export function slideForm(
  app: App,
  edit: (event: LessonEvent, focus?: "words") => void,
): SlideForm {
  const { lesson, step } = app.shown;
  const number = lesson.replaces === undefined ? undefined : lesson.replaces + 1;
  const title = h("input", {
    class: "field title-field",
    "aria-label": "Title",
    placeholder: "A title for this slide",
    value: lesson.title,
  });
  const words = h("textarea", {
    class: "field title-field",
    rows: "4",
    "aria-label": "Your own words",
    placeholder:
      "Your own words, in place of ours. The first line is the headline, and $t a t^{-1} = a^2$ is a formula.",
  });
  words.value = lesson.caption;
  words.addEventListener("input", () => app.send({ lesson: { caption: words.value } }));
  const isAlone = h("input", { type: "checkbox" });
  isAlone.checked = lesson.isWordsAlone;
  isAlone.addEventListener("change", () => edit({ wordsAlone: isAlone.checked }, "words"));
  const wantsRange = h("input", { type: "checkbox" });
  wantsRange.checked = lesson.range !== undefined;
  const range = stepRange(app, lesson.range ?? [step.step, step.range[1]], (preview) =>
    app.send({ lesson: { preview } }),
  );
  range.element.hidden = !wantsRange.checked;

  title.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && !event.isComposing && !event.repeat && edit("keep"),
  );
  const element = h(
    "div",
    { class: "group wraps slide-form" },
    h(
      "p",
      {},
      number
        ? `Slide ${number} becomes what is on the screen when you save it.`
        : "A new slide keeps the picture or the reason that is on the screen.",
    ),
    title,
    words,
    h("label", { class: "group" }, isAlone, "Words alone"),
    lesson.canHaveRange ? h("label", { class: "group" }, wantsRange, "A range of steps") : "",
    lesson.canHaveRange ? range.element : "",
    h(
      "div",
      { class: "group" },
      number ? button("Cancel", () => edit("cancel")) : "",
      button(number ? `Save slide ${number}` : "Add to lesson", () => edit("keep"), {
        class: "boxed",
      }),
    ),
  );
  element.addEventListener("input", () => {
    range.element.hidden = !wantsRange.checked;
    app.send({ lesson: { draft: [title.value, wantsRange.checked ? range.read() : undefined] } });
  });
  return { element, title, words };
}
