// What stands beside the picture: the algorithm in outline, or the figures behind a chart.

import type { App } from "../../element/app";
import { button, setAvailable } from "../common/button";
import { h, setHidden } from "../common/dom";
import { rich } from "../common/rich-text";

export function outline(app: App): HTMLElement {
  const element = h("div", {
    class: "aside outline",
    role: "group",
    "aria-label": "The algorithm",
  });
  const enter = (index: number): void => {
    const { start } = app.shown.outline[index];
    if (start !== undefined) app.send({ enter: start });
  };
  app.show("outline", (rows) => {
    setHidden(element, rows.length === 0);
    if (rows.length !== element.children.length)
      element.replaceChildren(...rows.map((_, index) => button("", () => enter(index))));
    for (const [index, { title, start, count, isCurrent }] of rows.entries()) {
      const row = element.children[index] as HTMLElement;
      row.replaceChildren(h("span", {}, ...rich(title)), h("span", { class: "count" }, count));
      setAvailable(row, start !== undefined);
      row.ariaCurrent = isCurrent ? "step" : null;
      // Unlike scrollIntoView, this never scrolls the host.
      if (isCurrent) element.scrollTop = row.offsetTop - element.clientHeight / 2;
    }
  });
  return element;
}

export function table(app: App): HTMLElement {
  const body = h("tbody");
  const headings = ["Distance", "Elements", "Ratio"].map((name) => h("th", { scope: "col" }, name));
  const element = h(
    "div",
    {
      class: "aside table",
      tabindex: "0",
      role: "group",
      "aria-label": "Elements at each distance",
    },
    h("table", {}, h("thead", {}, h("tr", {}, ...headings)), body),
  );
  const row = ([count, ratio]: [string, string], radius: number): HTMLElement =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, `${radius}`),
      // A zero-width space lets a long count break after a comma.
      h("td", {}, count.replaceAll(",", ",\u200b")),
      h("td", {}, ratio),
    );
  app.show("table", (rows) => {
    setHidden(element, rows.length === 0);
    body.replaceChildren(...rows.map(row));
    // The caption is about the last row.
    if (rows.length > 0) requestAnimationFrame(() => element.scrollTo(0, element.scrollHeight));
  });
  return element;
}
