// The line that names the current slide, with buttons for the previous and the next.

import { button, iconButton, setAvailable } from "../controls/common/button";
import { h } from "../controls/common/dom";
import type { App } from "../element/app";

export function slideLine(app: App): HTMLElement {
  const open = (by: number) => (): void => {
    const index = (app.shown.lesson.current ?? 0) + by;
    if (index >= 0) app.send({ lesson: { open: index } });
  };
  const count = h("span", { class: "value" });
  const title = button("", open(0), { class: "slide-title", title: "Open this slide again" });
  const back = iconButton("back", "Previous slide", open(-1));
  const next = iconButton("forward", "Next slide", open(1));
  const element = h(
    "div",
    { class: "group slide-line", role: "group", "aria-label": "Slide of the lesson" },
    title,
    back,
    count,
    next,
  );
  app.show("lesson", ({ titles, current, hasStrayed }) => {
    element.hidden = current === undefined;
    if (current === undefined) return;
    title.textContent = titles[current];
    title.classList.toggle("strayed", hasStrayed);
    count.textContent = `${current + 1} of ${titles.length}`;
    setAvailable(back, current > 0);
    setAvailable(next, current < titles.length - 1);
  });
  return element;
}
