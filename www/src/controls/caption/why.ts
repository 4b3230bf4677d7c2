// The Why button, and the controls that replace the transport while a reason is open.

import type { App } from "../../element/app";
import { button, iconButton, setAvailable } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { pips } from "../common/pips";

export function whyButton(app: App): HTMLElement {
  return button("Why?", () => toggleWhy(app), { class: "why" });
}

/** Opens or closes the reason. If a button had the focus, the one that undoes this gets it. */
export function toggleWhy(app: App): void {
  const screen = app.picture.element.closest(".app");
  const hadFocus = screen?.matches(":has(button:focus)");
  app.set({ why: app.reason ? "" : "true" });
  const undoers = screen?.querySelectorAll<HTMLElement>(app.reason ? ".leave" : ".why") ?? [];
  if (hadFocus) [...undoers].find((it) => it.offsetParent)?.focus({ preventScroll: true });
}

export function reasonControls(app: App): HTMLElement {
  const { interlude } = app;
  const following = (): number => (interlude.step + 1) % (interlude.exhibit?.stepCount ?? 1);
  const next = button("", () => app.set({ why: following() ? `${following() + 1}` : "true" }), {
    class: "next",
  });
  const back = iconButton("back", "Step back", () => interlude.advance(-1));
  const forward = iconButton("forward", "Step forward", () => interlude.advance(1));
  const dots = pips();
  const again = button([icon("again"), h("span", {}, "Show it again")], () => interlude.play(), {
    class: "again",
    "aria-label": "Show it again",
  });
  app.on("step", () => {
    const { exhibit, beat, beats } = interlude;
    if (!app.reason || !exhibit) return;
    dots.show(beat, beats.length);
    setAvailable(back, beat > 0);
    setAvailable(forward, beat < beats.length - 1);
    next.hidden = exhibit.stepCount === 1;
    next.replaceChildren(exhibit.description(following()), icon("forward"));
  });
  return h(
    "div",
    { class: "reason" },
    button([icon("back"), "Back to the run"], () => toggleWhy(app), { class: "secondary leave" }),
    h("div", { class: "group beats" }, back, dots.element, forward),
    again,
    next,
  );
}
