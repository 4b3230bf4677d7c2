// The Teach menu, which starts a figure or homework, and collects and orders the slides of a lesson.

import type { LessonEvent, Ready, Sharing } from "../../generated/bs_geodesic.js";
import { button, iconButton, setAvailable } from "../controls/common/button";
import { copier } from "../controls/common/copier";
import { type Child, h } from "../controls/common/dom";
import { icon } from "../controls/common/icon";
import { menu } from "../controls/common/menu";
import type { App } from "../element/app";
import { coloursForTex } from "../element/colours";
import { hasAddress, savedPage } from "../export/snippets";
import { figureButtons } from "../figure/figure-buttons";
import { homeworkForm } from "../homework/homework-form";
import { type SlideForm, slideForm } from "./slide-form";

const BOXED = { class: "boxed" };

export function lessonMenu(app: App, isPage: boolean, present: () => void): HTMLElement {
  // Made once, so that what was typed there outlasts the menu.
  let homework: HTMLElement | undefined;
  let showsHomework = false;
  const opensPlaying = h("input", { type: "checkbox" });
  const { element } = menu("Teach", (close): Child[] => {
    const { status, report, copyLink, saves } = copier();
    const [top, list] = [h("div"), h("ol", { class: "slides" })];
    let form: SlideForm;

    /** Then shows the form and the slides afresh, and gives the focus to `focus()` or the title. */
    const edit = (lesson: LessonEvent, focus?: () => Element | null | undefined): void => {
      report(() => {
        const { report, refusal } = app.send({ lesson });
        if (refusal) throw new Error(refusal);
        // A control that is removed while it has the focus would close the menu.
        top.parentElement?.focus();
        show();
        ((focus?.() ?? form.title) as HTMLElement).focus();
        form.title.select();
        return report ?? "";
      });
    };
    const open = (index: number): void => {
      close();
      app.send({ lesson: { open: index } });
    };

    const row = (title: string, index: number, { length }: string[]): HTMLElement => {
      const mover = (by: 1 | -1): HTMLElement => {
        const to = Math.max(0, Math.min(length - 1, index + by));
        const control = iconButton(
          by < 0 ? "up" : "down",
          `Move ${by < 0 ? "up" : "down"}: ${title}`,
          () => edit({ move: [index, to] }, () => list.children[to].children[by < 0 ? 1 : 2]),
        );
        setAvailable(control, to !== index);
        return control;
      };
      return h(
        "li",
        { class: "group" },
        button(`${index + 1}. ${title}`, () => open(index), {
          "aria-current": `${app.shown.lesson.current === index}`,
        }),
        mover(-1),
        mover(1),
        iconButton("edit", `Edit: ${title}`, () => edit({ edit: index })),
        iconButton("cross", `Remove: ${title}`, () =>
          edit({ remove: index }, () => list.children[index]?.lastElementChild),
        ),
      );
    };

    const start = (): void => {
      open(0);
      present();
    };
    const play = (): void => {
      open(0);
      app.send({ lesson: "play" });
    };
    const sharing = (): Sharing => (opensPlaying.checked ? "playingLesson" : "lesson");
    const link = (): string => app.state.link(location.href, sharing());
    const uses = h(
      "div",
      { class: "group wraps" },
      button("Present the lesson", start, { class: "primary" }),
      button("Play the lesson", play, BOXED),
      hasAddress(isPage) ? button("Copy link", () => copyLink(link), BOXED) : "",
      saves("Save as HTML", "-lesson.html", () =>
        savedPage(app.state.shared(sharing()), app.picture),
      ),
      saves("Beamer", "-lesson.tex", (warn) => {
        const [document, warning] = app.state.lessonAsBeamer(coloursForTex(app.picture.element));
        if (warning) warn(warning);
        return document;
      }),
      h("label", { class: "group" }, opensPlaying, "The link and the page play by themselves"),
    );
    const undo = button("Undo", () => edit("undo", () => (undo.hidden ? undefined : undo)), {
      class: "undo",
    });
    const ready = h("div", { class: "stack" });

    function show(): void {
      const { titles, canUndo } = app.shown.lesson;
      form = slideForm(app, (event, focus) => edit(event, () => focus && form[focus]));
      top.replaceChildren(form.element);
      list.replaceChildren(...titles.map(row));
      list.hidden = uses.hidden = titles.length === 0;
      undo.hidden = !canUndo;
      const offer = (addReady: Ready): HTMLElement => {
        const name = `the ready ${addReady}-minute lesson`;
        const add = (): void => edit({ addReady }, () => uses.firstElementChild);
        return button(titles.length ? `Add ${name} after these` : `Use ${name}`, add, BOXED);
      };
      ready.replaceChildren(offer("twenty"), offer("fifty"));
    }
    show();
    const turnTo = (isHomework: boolean): void => {
      showsHomework = isHomework;
      const panel = element.querySelector<HTMLElement>(".panel");
      panel?.focus();
      panel?.replaceChildren(...page());
    };
    const page = (): Child[] => {
      if (showsHomework) {
        homework ??= homeworkForm(app);
        return [
          button([icon("back"), "Figures and lessons"], () => turnTo(false), { class: "way-back" }),
          homework,
        ];
      }
      return [
        h("b", {}, "A figure of your own"),
        figureButtons(app, report, close),
        h("b", {}, "Homework"),
        h(
          "div",
          { class: "group" },
          button("Set or mark homework…", () => turnTo(true), BOXED),
        ),
        h("b", {}, "A lesson"),
        top,
        list,
        undo,
        uses,
        ready,
        status,
      ];
    };
    return page();
  });
  element.classList.add("lesson");
  return element;
}
