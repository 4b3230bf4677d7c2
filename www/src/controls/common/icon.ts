// Line icons on a grid of 24 by 24.

import { svg } from "./dom";

const ICONS = {
  back: "M15 5l-7 7 7 7",
  play: "M8 5l11 7-11 7z",
  pause: "M8 6h1.5v12H8zM14.5 6H16v12h-1.5z",
  forward: "M9 5l7 7-7 7",
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
  fit: "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4",
  up: "M7 14l5-5 5 5",
  edit: "M6 18l.7-3.3L15.4 6 18 8.6l-8.7 8.7z",
  cross: "M8 8l8 8M16 8l-8 8",
  down: "M7 10l5 5 5-5",
  again: "M6 12a6 6 0 1 0 2-4.5M8 3.5v4h4",
  view: "M15 15l5 5M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0",
  copy: "M9 9h10v11H9zM6 15H5V4h10v2",
  outline: "M9 7h11M9 12h11M9 17h11M4 7h.1M4 12h.1M4 17h.1",
};
export type Icon = keyof typeof ICONS;

export function icon(name: Icon): SVGSVGElement {
  const drawing = svg("svg", {
    class: `icon icon-${name}`,
    viewBox: "0 0 24 24",
    "aria-hidden": "true",
  });
  drawing.append(svg("path", { d: ICONS[name] }));
  return drawing;
}
