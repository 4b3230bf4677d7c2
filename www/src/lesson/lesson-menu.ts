// The Lesson menu, which collects and orders slides.

import { button, iconButton, setAvailable } from "../controls/common/button";
import { copier } from "../controls/common/copier";
import { type Child, h } from "../controls/common/dom";
import { menu } from "../controls/common/menu";
import { stepRange } from "../controls/common/step-range";
import type { App } from "../element/app";
import { lessonAsBeamer } from "../export/beamer";
import { hasAddress, link, savedPage } from "../export/snippets";
import type { Changes, Settings } from "../settings/common";
import { readLesson } from "../settings/lesson";
import { currentSlide, editLesson, openSlide } from "./slides";
import twentyMinutes from "./twenty-minutes.json";

const BOXED = { class: "boxed" };

export function lessonMenu(app: App, isPage: boolean, present: () => void): HTMLElement {
  const { element } = menu("Lesson", (close): Child[] => {
    const { status, report, copy, saves } = copier();
    const title = h("input", {
      class: "field title-field",
      "aria-label": "Title",
      placeholder: "A title for this slide",
    });
    const range = stepRange(app, app.player.step);
    const list = h("ol", { class: "slides" });

    const edit = (
      change: (slides: Changes[]) => void,
      focus: () => Element | null | undefined,
    ): void => {
      report(() => {
        editLesson(app, change);
        // A button that is removed while it has the focus would close the menu.
        title.focus();
        showSlides();
        (focus() as HTMLElement | null)?.focus();
        return "";
      });
    };
    const add = (): void =>
      edit(
        (slides) => {
          slides.push(
            currentSlide(app, title.value.trim() || `Slide ${slides.length + 1}`, range.read()),
          );
          title.value = "";
        },
        () => title,
      );
    title.addEventListener(
      "keydown",
      (event) => event.key === "Enter" && !event.isComposing && add(),
    );

    const row = ({ title = "" }: Changes, index: number, { length }: Changes[]): HTMLElement => {
      const mover = (by: 1 | -1): HTMLElement => {
        const to = Math.max(0, Math.min(length - 1, index + by));
        const move = (slides: Changes[]): unknown =>
          slides.splice(to, 0, ...slides.splice(index, 1));
        const control = iconButton(
          by < 0 ? "up" : "down",
          `Move ${by < 0 ? "up" : "down"}: ${title}`,
          () => edit(move, () => list.children[to].children[by < 0 ? 1 : 2]),
        );
        setAvailable(control, to !== index);
        return control;
      };
      const open = (): void => {
        close();
        openSlide(app, index);
      };
      const remove = (): void =>
        edit(
          (slides) => slides.splice(index, 1),
          () => list.children[index]?.lastElementChild,
        );
      return h(
        "li",
        { class: "group" },
        button(`${index + 1}. ${title}`, open, {
          "aria-current": `${Number(app.settings.slide) === index + 1}`,
        }),
        mover(-1),
        mover(1),
        iconButton("cross", `Remove: ${title}`, remove),
      );
    };

    /** The lesson with no word, so that a link to it opens at the first slide. */
    const alone = (): Settings => {
      const { deck, theme } = app.settings;
      return { deck, theme } as Settings;
    };
    const start = (): void => {
      close();
      openSlide(app, 0);
      present();
    };
    const uses = h(
      "div",
      { class: "group wraps" },
      button("Present the lesson", start, { class: "primary" }),
      hasAddress(isPage) ? button("Copy link", () => copy(() => link(alone())), BOXED) : "",
      saves("Save as HTML", "-lesson.html", () => savedPage(alone())),
      saves("Beamer", "-lesson.tex", () => lessonAsBeamer(app.settings)),
    );
    const addReady = (slides: Changes[]): unknown =>
      slides.push(
        ...(twentyMinutes as unknown as Changes[]).map((slide) => app.inOwnLetters(slide)),
      );
    const ready = button(
      "Use the ready twenty-minute lesson",
      () => edit(addReady, () => uses.firstElementChild),
      BOXED,
    );

    function showSlides(): void {
      const slides = readLesson(app.settings.deck);
      list.replaceChildren(...slides.map(row));
      list.hidden = uses.hidden = slides.length === 0;
    }
    showSlides();
    const steps = app.activity.plays ? ["Steps", ...range.elements] : [];
    return [
      h("div", { class: "group wraps" }, title, ...steps, button("Add to lesson", add, BOXED)),
      list,
      uses,
      ready,
      status,
    ];
  });
  element.classList.add("lesson");
  return element;
}
