// The controls that replace the transport while a reason is open.

import type { App } from "../../element/app";
import { button, iconButton, setAvailable } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { pips } from "../common/pips";

export function reasonControls(app: App): HTMLElement {
  const next = button("", () => app.send("nextReason"), { class: "next" });
  const back = iconButton("back", "Step back", () => app.send({ advance: -1 }));
  const forward = iconButton("forward", "Step forward", () => app.send({ advance: 1 }));
  const dots = pips();
  app.show("reason", ({ beat, beats, nextTitle }) => {
    dots.show(beat, beats);
    setAvailable(back, beat > 0);
    setAvailable(forward, beat < beats - 1);
    next.hidden = !nextTitle;
    next.replaceChildren(nextTitle, icon("forward"));
  });
  return h(
    "div",
    { class: "reason" },
    button([icon("back"), "Back to the run"], () => app.send("toggleWhy"), {
      class: "secondary leave",
    }),
    h("div", { class: "group beats" }, back, dots.element, forward),
    button([icon("again"), h("span", {}, "Show it again")], () => app.send("replay"), {
      class: "again",
      "aria-label": "Show it again",
    }),
    next,
  );
}

/**
 * When a reason opens or closes while a button has the focus, the button that undoes that gets it.
 * Call this after adding the screen's own listeners.
 */
export function passFocusRoundReasons(app: App, screen: HTMLElement): void {
  let wasReason: boolean | undefined;
  const before = (): void => {
    wasReason = screen.matches(":has(button:focus)") ? app.shown.caption.isReason : undefined;
  };
  const after = (): void => {
    if (wasReason !== !app.shown.caption.isReason) return;
    const undoers = screen.querySelectorAll<HTMLElement>(wasReason ? ".why" : ".leave");
    if (screen.matches(":focus"))
      [...undoers].find((it) => it.offsetParent)?.focus({ preventScroll: true });
  };
  for (const type of ["click", "keydown"]) {
    screen.addEventListener(type, before, true);
    screen.addEventListener(type, after);
  }
}
