// Growth: the chart's exact figures as a table.

import type { App } from "../app";
import { h } from "../dom";
import { wholeNumber } from "../settings";
import type { Activity } from ".";
import { slider } from "./shared";

const RADIUS = { min: 1, max: 100, initially: 20 };

export function growth(app: App): Activity {
  const body = h("tbody");
  const headings = ["Distance", "Elements", "Ratio"].map((name) => h("th", { scope: "col" }, name));
  const aside = h(
    "div",
    {
      class: "aside table",
      tabindex: "0",
      role: "group",
      "aria-label": "Elements at each distance",
    },
    h("table", {}, h("thead", {}, h("tr", {}, ...headings)), body),
  );
  app.on("settings", () => {
    // The caption is about the last row.
    if (app.activity.aside === aside)
      requestAnimationFrame(() => aside.scrollTo(0, aside.scrollHeight));
  });
  return {
    mode: "explore",
    topic: "growth",
    title: "Growth",
    controls: [slider(app, "radius", "Radius", () => RADIUS)],
    aside,
    show() {
      const show = app.problem.growth(wholeNumber(app.settings.radius, RADIUS.initially));
      const cells = show.table();
      const rows = Array.from({ length: cells.length / 2 }, (_, radius) => {
        // A zero-width space lets a long count break after a comma.
        const count = BigInt(cells[2 * radius])
          .toLocaleString("en")
          .replaceAll(",", ",\u200b");
        return h(
          "tr",
          {},
          h("th", { scope: "row" }, `${radius}`),
          h("td", {}, count),
          h("td", {}, cells[2 * radius + 1]),
        );
      });
      body.replaceChildren(...rows);
      return show;
    },
  };
}
