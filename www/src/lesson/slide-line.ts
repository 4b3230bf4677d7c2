// The line that names the current slide, with buttons for the previous and the next.

import { button, iconButton, setAvailable } from "../controls/common/button";
import { h } from "../controls/common/dom";
import type { App } from "../element/app";
import { readLesson } from "../settings/lesson";
import { openSlide } from "./slides";

export function slideLine(app: App): HTMLElement {
  const index = (): number => Number(app.settings.slide) - 1;
  const count = h("span", { class: "value" });
  const title = button("", () => openSlide(app, index()), {
    class: "slide-title",
    title: "Open this slide again",
  });
  const back = iconButton("back", "Previous slide", () => openSlide(app, index() - 1));
  const next = iconButton("forward", "Next slide", () => openSlide(app, index() + 1));
  const element = h(
    "div",
    { class: "group slide-line", role: "group", "aria-label": "Slide of the lesson" },
    title,
    back,
    count,
    next,
  );
  app.on("settings", () => {
    const slides = readLesson(app.settings.deck);
    element.hidden = !slides[index()];
    title.textContent = slides[index()]?.title ?? "";
    title.classList.toggle("strayed", (slides[index()]?.word ?? app.word) !== app.word);
    count.textContent = `${index() + 1} of ${slides.length}`;
    setAvailable(back, index() > 0);
    setAvailable(next, index() < slides.length - 1);
  });
  return element;
}
