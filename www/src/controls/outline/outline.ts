// The algorithm in outline, with the current step marked.

import type { OutlineLine } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { button, setAvailable } from "../common/button";
import { h } from "../common/dom";
import { icon } from "../common/icon";
import { rich } from "../common/rich-text";

export interface Outline {
  element: HTMLElement;
  opener: HTMLElement;
  toggle(): void;
}

export function outline(app: App): Outline {
  const element = h("div", {
    class: "aside outline",
    role: "group",
    "aria-label": "The algorithm",
    hidden: "",
  });
  const opener = button(icon("outline"), toggle, {
    "aria-label": "Outline",
    title: "Outline",
    "aria-expanded": "false",
  });
  let rows: { line: OutlineLine; row: HTMLElement; count: HTMLElement }[] = [];
  let listed: unknown[] = [];
  let isOpen = false;

  function toggle(): void {
    isOpen = !isOpen;
    opener.ariaExpanded = `${isOpen}`;
    update();
  }

  function list(): void {
    listed = [app.exhibit, app.settings.detail];
    rows = app.exhibit.outline(app.settings.detail).map((line) => {
      const count = h("span", { class: "count" });
      const row = button(
        [h("span", {}, ...rich(line.title)), count],
        () => line.start < line.end && app.player.enter(line.start),
      );
      setAvailable(row, line.start < line.end);
      return { line, row, count };
    });
    element.replaceChildren(...rows.map(({ row }) => row));
  }

  function update(): void {
    element.hidden = !(isOpen && app.activity.plays && app.summary.isAnimated);
    if (element.hidden) return;
    if (listed[0] !== app.exhibit || listed[1] !== app.settings.detail) list();
    const { step } = app.player;
    for (const { line, row, count } of rows) {
      const [steps, isCurrent] = [line.end - line.start, line.start <= step && step < line.end];
      row.ariaCurrent = isCurrent ? "step" : null;
      count.textContent =
        steps === 0
          ? "not needed"
          : steps === 1
            ? ""
            : `${isCurrent ? `${step - line.start + 1} of ` : ""}${steps}`;
      // Unlike scrollIntoView, this never scrolls the host.
      if (isCurrent) element.scrollTop = row.offsetTop - element.clientHeight / 2;
    }
  }

  app.on("step", update);
  app.on("settings", update);
  return { element, opener, toggle };
}
