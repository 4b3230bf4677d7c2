// Growth: the chart's exact figures as a table.

import { h } from "../controls/common/dom";
import { slider } from "../controls/common/slider";
import { wholeNumber } from "../settings/own";
import { activity } from "./activity";

const RADIUS = { min: 1, max: 100, initially: 20 };

export const growth = activity(
  {
    mode: "explore",
    topic: "growth",
    title: "Growth",
    settings: { radius: wholeNumber("activity") },
  },
  (context) => {
    const body = h("tbody");
    const headings = ["Distance", "Elements", "Ratio"].map((name) =>
      h("th", { scope: "col" }, name),
    );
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
    const radius = (): number => context.values.radius ?? RADIUS.initially;
    const radiusSlider = slider("Radius", (radius) => context.set({ radius }));
    return {
      controls: [radiusSlider.element],
      aside,
      open() {
        const exhibit = context.problem.growth(radius());
        const rows = exhibit.table().map(({ count, ratio }, radius) =>
          h(
            "tr",
            {},
            h("th", { scope: "row" }, `${radius}`),
            // A zero-width space lets a long count break after a comma.
            h("td", {}, BigInt(count).toLocaleString("en").replaceAll(",", ",\u200b")),
            h("td", {}, ratio ?? ""),
          ),
        );
        body.replaceChildren(...rows);
        return exhibit;
      },
      onSettings() {
        radiusSlider.show(radius(), RADIUS.min, RADIUS.max);
        // The caption is about the last row.
        requestAnimationFrame(() => aside.scrollTo(0, aside.scrollHeight));
      },
    };
  },
);
