// The Why button, and the controls that replace the transport while a reason is open.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";

export function whyButton(app: App): HTMLElement {
  return button("Why?", () => toggleWhy(app), { class: "why" });
}

/** Opens or closes the reason. If a button had the focus, the one that undoes this gets it. */
export function toggleWhy(app: App): void {
  const screen = app.picture.element.closest(".app");
  const hadFocus = screen?.matches(":has(button:focus)");
  app.set({ why: app.reason ? "" : "true" });
  if (hadFocus)
    screen
      ?.querySelector<HTMLElement>(app.reason ? ".leave" : ".why")
      ?.focus({ preventScroll: true });
}

export function reasonControls(app: App): HTMLElement {
  const { interlude } = app;
  const following = (): number => (interlude.step + 1) % (interlude.exhibit?.stepCount ?? 1);
  const next = button("", () => app.set({ why: following() ? `${following() + 1}` : "true" }), {
    class: "next",
  });
  app.on("step", () => {
    const { exhibit } = interlude;
    if (!app.reason || !exhibit) return;
    next.hidden = exhibit.stepCount === 1;
    next.replaceChildren(exhibit.description(following()), icon("forward"));
  });
  return h(
    "div",
    { class: "reason" },
    button([icon("back"), "Back to the run"], () => toggleWhy(app), { class: "secondary leave" }),
    button([icon("again"), "Show it again"], () => interlude.play()),
    next,
  );
}
