// The part of the Lesson menu that makes a slide of what is on the screen, or changes one.

import { button } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { type Steps, stepRange } from "../controls/common/step-range";
import type { App } from "../element/app";
import { stepsOnScreen } from "./slides";

/** A slide that is being changed. It outlasts the menu, so that the screen can be changed too. */
export interface Draft {
  /** The slide's number, from 1. */
  number: number;
  title: string;
  /** The ids of its first and last step, if it is a range. */
  range?: string[];
}

export interface SlideForm {
  element: HTMLElement;
  title: HTMLInputElement;
}

export function slideForm(
  app: App,
  draft: Draft | undefined,
  keep: (title: string, steps: Steps) => void,
  cancel: () => void,
): SlideForm {
  const title = h("input", {
    class: "field title-field",
    "aria-label": "Title",
    placeholder: "A title for this slide",
    value: draft?.title ?? "",
  });
  const [first, last] = draft?.range?.map((id) => app.exhibit.find(id)) ?? [];
  const hasRange = first !== undefined && last !== undefined;
  const wantsRange = h("input", { type: "checkbox" });
  wantsRange.checked = hasRange;
  // The picture shows the step under a handle, unless that would close a reason that is wanted.
  const preview = (step: number): unknown => app.reason || app.player.seek(step);
  const steps: Steps = hasRange ? [first, last] : [stepsOnScreen(app)[0], app.player.last];
  const range = stepRange(app, steps, preview);
  const follow = (): void => {
    range.element.hidden = !wantsRange.checked;
    if (!draft) return;
    draft.title = title.value;
    draft.range = wantsRange.checked
      ? range.read().map((step) => app.exhibit.id(step) ?? "")
      : undefined;
  };
  range.element.hidden = !hasRange;

  const submit = (): void =>
    keep(title.value.trim(), wantsRange.checked ? range.read() : stepsOnScreen(app));
  title.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && !event.isComposing && submit(),
  );
  const hasSteps = app.activity.plays && app.exhibit.stepCount > 1;
  const element = h(
    "div",
    { class: "group wraps slide-form" },
    h(
      "p",
      {},
      draft
        ? `Slide ${draft.number} becomes what is on the screen when you save it.`
        : "A new slide keeps the picture or the reason that is on the screen.",
    ),
    title,
    hasSteps ? h("label", { class: "group" }, wantsRange, "A range of steps") : "",
    hasSteps ? range.element : "",
    h(
      "div",
      { class: "group" },
      draft ? button("Cancel", cancel) : "",
      button(draft ? `Save slide ${draft.number}` : "Add to lesson", submit, { class: "boxed" }),
    ),
  );
  element.addEventListener("input", follow);
  return { element, title };
}
