// A slider over the whole trace, in chapters. It can rest part-way through a step.

import type { Chapter } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { h } from "../common/dom";

interface Stretch extends Chapter {
  element: HTMLElement;
  fill: HTMLElement;
}

export function scrubber(app: App): HTMLElement {
  const element = h("div", {
    class: "scrubber",
    role: "slider",
    tabindex: "0",
    "aria-label": "Step",
  });
  // The thumb rides at the end of a carriage as long as its track. Transforms need no layout.
  const carriage = h("span", { class: "carriage" }, h("span", { class: "thumb" }));
  let chapters: Stretch[] = [];
  let shownAt: number | undefined;

  const stretch = (chapter: Chapter): Stretch => {
    const { name, more, start, end } = chapter;
    const fill = h("span", { class: "fill" });
    const element = h(
      "div",
      { class: more ? "chapter long" : "chapter" },
      h("span", { class: "track" }, fill),
      h("span", { class: "name" }, name, h("span", { class: "more" }, more)),
    );
    element.style.flexGrow = `${end - start}`;
    return { ...chapter, element, fill };
  };

  app.onFrame = () => {
    if (shownAt === app.position) return;
    shownAt = app.position;
    const current = chapters.find(({ end }) => app.position <= end);
    for (const chapter of chapters) {
      const share = (app.position - chapter.start) / (chapter.end - chapter.start);
      const done = Math.max(0, Math.min(1, share));
      chapter.fill.style.transform = `scaleX(${done})`;
      if (chapter !== current) continue;
      carriage.style.transform = `translateX(${(done - 1) * 100}%)`;
      if (carriage.previousSibling !== chapter.fill) chapter.fill.after(carriage);
    }
  };
  app.show("chapters", (parts) => {
    [chapters, shownAt] = [parts.map(stretch), undefined];
    element.replaceChildren(...chapters.map((chapter) => chapter.element));
    app.onFrame();
  });
  app.show("step", ({ step, count }) => {
    element.ariaValueMin = "0";
    element.ariaValueMax = `${count - 1}`;
    element.ariaValueNow = `${step}`;
    element.ariaValueText = `${step + 1} of ${count}`;
  });

  const seek = ({ clientX }: PointerEvent): void => {
    const chapter =
      chapters.findLast(({ element }) => element.getBoundingClientRect().left <= clientX) ??
      chapters[0];
    if (!chapter) return;
    const { left, width } = chapter.element.getBoundingClientRect();
    const share = Math.max(0, Math.min(1, (clientX - left) / width));
    app.send({ seek: chapter.start + share * (chapter.end - chapter.start) });
  };
  let hasDragged = false;
  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    hasDragged = false;
    seek(event);
  });
  element.addEventListener("pointermove", (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    hasDragged = true;
    seek(event);
  });
  element.addEventListener("pointerup", (event) => {
    if (element.hasPointerCapture(event.pointerId)) app.send({ settle: hasDragged });
  });
  return element;
}
