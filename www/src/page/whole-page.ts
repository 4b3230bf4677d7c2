// What the figure does only when it is the whole page: fill the window and keep the URL.

import type { App } from "../element/app";
import { askForHeight, attributesOf } from "../element/host";
import type { Screen } from "../element/screen";
import { findChapter } from "./chapter";
import { keepHistory } from "./history";

export function becomePage(app: App, screen: Screen, host: HTMLElement, signal: AbortSignal): void {
  document.body.style.margin = "0";
  host.style.height = "100dvh";
  screen.element.classList.add(window === parent ? "whole-page" : "framed");

  keepHistory(app, () => attributesOf(host), signal);
  // The host is hidden while the chapter is open.
  const onKey = (event: KeyboardEvent): void => {
    if (event.target === document.body && !host.hidden) screen.onKey(event);
  };
  addEventListener("keydown", onKey, { signal });
  findChapter().then((chapter) => {
    if (!chapter) return;
    chapter.onOpen = () => {
      if (!signal.aborted) {
        screen.stopPresenting();
        app.send("pause");
      }
      return app.shown.layout.theme;
    };
  });

  let asked = 0;
  const offerHeight = (): void => {
    if (host.hidden) return;
    const height = window === parent ? 0 : naturalHeight(screen.element);
    if (height !== asked) askForHeight(height);
    asked = height;
  };
  addEventListener("resize", () => requestAnimationFrame(offerHeight), { signal });
  requestAnimationFrame(offerHeight);
}

/** The height that the screen takes when nothing limits it. */
function naturalHeight(screen: HTMLElement): number {
  const wasShort = screen.classList.contains("short");
  screen.classList.remove("short");
  screen.style.height = "auto";
  const height = Math.ceil(screen.getBoundingClientRect().height);
  screen.style.height = "";
  screen.classList.toggle("short", wasShort);
  return height;
}
