// The line that names the current slide, with buttons to go back, to go on and to let the lesson play.

import { button, iconButton, setAvailable } from "../controls/common/button";
import { h } from "../controls/common/dom";
import { icon } from "../controls/common/icon";
import type { App } from "../element/app";

export function slideLine(app: App): HTMLElement {
  const count = h("span", { class: "value" });
  const again = (): unknown => app.send({ lesson: { open: app.shown.lesson.current ?? 0 } });
  const title = button("", again, { class: "slide-title" });
  const back = iconButton("back", "Previous slide", () => app.send({ lesson: { turn: -1 } }));
  const next = iconButton("forward", "Next slide", () => app.send({ lesson: { turn: 1 } }));
  const play = iconButton("play", "", () =>
    app.send(app.shown.progress.isPlaying ? "pause" : { lesson: "play" }),
  );
  const bar = h("progress", { "aria-label": "How far the lesson has come" });
  const element = h(
    "div",
    { class: "group slide-line", role: "group", "aria-label": "Slide of the lesson" },
    title,
    back,
    count,
    next,
    play,
    bar,
  );
  app.show("lesson", ({ titles, current, hasStrayed }) => {
    const isOpen = current !== undefined;
    element.hidden = titles.length === 0;
    back.hidden = next.hidden = !isOpen;
    title.textContent = isOpen ? titles[current] : "Open the lesson";
    title.title = isOpen ? "Open this slide again" : "";
    title.classList.toggle("strayed", hasStrayed);
    const slides = `${titles.length} slide${titles.length === 1 ? "" : "s"}`;
    count.textContent = isOpen ? `${current + 1} of ${titles.length}` : slides;
  });
  app.show("progress", ({ share, isPlaying, hasPlayed, canGoBack, canGoOn }) => {
    const label = isPlaying ? "Pause the lesson" : "Let the lesson play";
    if (play.title !== label) play.replaceChildren(icon(isPlaying ? "pause" : "play"));
    play.title = play.ariaLabel = label;
    element.classList.toggle("played", hasPlayed);
    bar.value = share;
    setAvailable(back, canGoBack);
    setAvailable(next, canGoOn);
  });
  return element;
}
