// Puts the parts together on one screen, and fits that screen to its box.

import type { Layout } from "../../generated/bs_geodesic.js";
import { wholeAnswer } from "../controls/answer/answer";
import { caption } from "../controls/caption/caption";
import { passFocusRoundReasons } from "../controls/caption/why";
import { button } from "../controls/common/button";
import { h, releaseFocus } from "../controls/common/dom";
import { footer } from "../controls/footer/footer";
import { header } from "../controls/header/header";
import { readingLine } from "../controls/header/reading-line";
import { severalWords } from "../controls/header/several";
import { helpMenu } from "../controls/menus/help";
import { outline, table } from "../controls/outline/outline";
import { figureEditor } from "../figure/editor";
import { lessonMenu } from "../lesson/lesson-menu";
import type { App } from "./app";
import { guardDoubleTaps } from "./double-tap";
import { handOver, isHiddenByReveal } from "./host";
import { keyHandler } from "./keys";

const { breakpoint, screen } = SCALE;
/** Presenting lays the screen out at the first size or more. Beyond either, it is enlarged. */
const PROJECTOR = { width: screen.PROJECTOR_WIDTH, height: screen.PROJECTOR_HEIGHT };
const DESK = { width: screen.DESK_WIDTH, height: screen.DESK_HEIGHT };

/** Controls are dropped, in these stages, until the picture has this share of the height. */
const LEAST_SHARE = 0.42;
const CUTBACKS = ["low", "tiny"];

export class Screen {
  readonly element: HTMLElement;
  readonly onKey: (event: KeyboardEvent) => void;

  #isPresenting = false;
  #fittedFor = "";
  #hostScheme = "auto";
  readonly #app: App;
  readonly #presentButton = button("Present", () => this.#present(!this.#isPresenting), {
    class: "present",
  });
  /** Unlike a fixed box, a modal dialog escapes the CSS transform that reveal.js applies. */
  readonly #topLayer = h("dialog", { "aria-label": "Presentation" });
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));

  constructor(app: App, host: HTMLElement, isPage: boolean) {
    this.#app = app;
    const help = helpMenu(app, isPage);
    this.element = h(
      "div",
      {
        class: "app",
        lang: "en",
        tabindex: "0",
        role: isPage ? "main" : "group",
        "aria-label": "Shortest words in a Baumslag-Solitar group",
      },
      header(
        app,
        isPage,
        help,
        lessonMenu(app, isPage, () => this.#present(true)),
        this.#presentButton,
      ),
      readingLine(app),
      severalWords(app),
      h(
        "div",
        { class: "middle" },
        app.picture.element,
        wholeAnswer(app),
        table(app),
        outline(app),
        figureEditor(app, isPage),
      ),
      caption(app, isPage),
      footer(app),
      app.picture.announcer,
    );

    app.show("layout", (layout) => this.#mark(layout, isPage));
    app.picture.takesWheel = ({ ctrlKey }) =>
      this.#isPresenting ||
      (isPage &&
        window === parent &&
        (ctrlKey || document.documentElement.scrollHeight <= innerHeight));

    app.onRequest = (request) => {
      if (request === "toggleHelp") help.toggle();
      if (request === "togglePresenting") this.#present(!this.#isPresenting);
      if (request === "stopPresenting") this.#present(false);
      if (request === "editWord") this.#editWord();
    };
    this.onKey = keyHandler(app, (direction) => !this.#isPresenting && handOver(host, direction));
    this.element.addEventListener(
      "keydown",
      (event) => isHiddenByReveal(host) || this.onKey(event),
    );
    // reveal.js and Jupyter also listen for the first, and Quarto opens its search on the second.
    for (const type of ["keypress", "keyup"])
      this.element.addEventListener(type, (event) => event.stopPropagation());
    // A slider that kept the focus after a drag would take a clicker's arrows.
    this.element.addEventListener("pointerup", ({ target }) => {
      const slider = (target as Element).closest("input[type=range]:not(.panel *)");
      if (slider && app.shown.layout.isInLesson) releaseFocus(slider);
    });
    guardDoubleTaps(this.element);
    passFocusRoundReasons(app, this.element);
    this.element.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.#present(false);
    });
    this.#topLayer.addEventListener("close", () => this.#present(false));
    this.#observer.observe(this.element);
  }

  /** Chooses the layout for the box. Container queries cannot ask about a height that may grow. */
  fit(): void {
    const { clientWidth, clientHeight, classList, style } = this.element;
    if (clientWidth === 0) return;
    const base = this.#isPresenting ? PROJECTOR : DESK;
    const scale = Math.max(1, Math.min(clientWidth / base.width, clientHeight / base.height));
    const [width, height] = [clientWidth / scale, clientHeight / scale];
    style.setProperty("--scale", `${scale}`);
    style.setProperty("--height", `${clientHeight}px`);
    classList.toggle(
      "medium",
      width < (this.#isPresenting ? breakpoint.WIDE_PRESENTING : breakpoint.WIDE),
    );
    const isNarrow = classList.toggle("narrow", width < breakpoint.NARROW);
    classList.toggle(
      "short",
      height < (isNarrow ? screen.SHORT_IF_NARROW : screen.SHORT) &&
        this.#app.shown.layout.controls === "full",
    );
    classList.remove(...CUTBACKS);
    for (const cutback of height < screen.SHORT_IF_NARROW ? CUTBACKS : []) {
      const room = this.#app.picture.element.parentElement?.clientHeight ?? 0;
      if (room < LEAST_SHARE * clientHeight) classList.add(cutback);
    }
    this.#app.picture.setScale(scale);
  }

  /** Takes the host's colour scheme, unless a theme is set. */
  followHost(scheme: string): void {
    this.#hostScheme = scheme;
    const chosen = this.#app.shown.layout.theme;
    const theme = chosen === "auto" ? scheme : chosen;
    if (this.element.dataset.theme !== theme) this.element.dataset.theme = theme;
  }

  stopPresenting(): void {
    this.#present(false);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.element.remove();
    this.#topLayer.remove();
  }

  /** Marks the screen with all that the style sheets follow. */
  #mark(layout: Layout, isPage: boolean): void {
    const { controls, detail, mode, topic = "" } = layout;
    const marks = {
      ...{ controls, detail, mode, topic },
      captions: `${layout.hasCaptions}`,
      group: layout.hasP ? "elder" : "other",
      word: `${layout.hasWord}`,
      lesson: layout.isInLesson ? "open" : `${isPage || layout.hasLesson}`,
    };
    for (const [name, value] of Object.entries(marks))
      if (this.element.dataset[name] !== value) this.element.dataset[name] = value;
    this.element.classList.toggle("welcoming", layout.isWelcoming);
    this.element.classList.toggle("own-words", layout.hasOwnWords);
    this.#app.picture.holdsTouch = layout.holdsTouch;
    this.followHost(this.#hostScheme);
    // Another activity has other controls, so the layout must be chosen again.
    if (this.#fittedFor && this.#fittedFor !== mode + topic)
      requestAnimationFrame(() => this.fit());
    this.#fittedFor = mode + topic;
  }

  #editWord(): void {
    const box = this.element.querySelector<HTMLTextAreaElement>(".field.word");
    box?.focus();
    box?.select();
  }

  #present(isPresenting: boolean): void {
    if (isPresenting === this.#isPresenting) return;
    this.#isPresenting = isPresenting;
    this.element.classList.toggle("presenting", isPresenting);
    this.#presentButton.textContent = isPresenting ? "Exit" : "Present";
    this.element.focus({ preventScroll: true });
    if (isPresenting) this.#app.send({ lesson: "begin" });
    if (isPresenting) this.#fillScreen();
    else this.#leaveScreen();
    this.fit();
  }

  async #fillScreen(): Promise<void> {
    try {
      await this.element.requestFullscreen();
    } catch {
      // An iPhone has no full screen, and an iframe may be refused it.
      if (!this.#isPresenting || !this.element.isConnected) return;
      this.element.before(this.#topLayer);
      this.#topLayer.append(this.element);
      this.#topLayer.showModal();
      this.element.focus();
    }
  }

  #leaveScreen(): void {
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    if (!this.#topLayer.isConnected) return;
    this.#topLayer.close();
    this.#topLayer.replaceWith(this.element);
    this.element.focus({ preventScroll: true });
  }
}
