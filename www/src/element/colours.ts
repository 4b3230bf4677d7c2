// The colours of the themes, as the style sheets, the stills and the exports need them.

import { type Colours, inks } from "../../generated/bs_geodesic.js";
import { h } from "../controls/common/dom";
import { blankCanvas } from "../export/raster";

type Theme = Colours["theme"];

/** Defines each colour of a theme. The host's `--bsg-` properties outrank all but those of print. */
export function paletteCss(theme: Theme): string {
  const rule = ([name, digits]: [string, string]): string =>
    `--${name}:${theme === "print" ? `#${digits}` : `var(--bsg-${name},#${digits})`};`;
  return inks(theme).map(rule).join("");
}

/** The colours that `element` shows, an author's among them. */
export function coloursOf(element: HTMLElement): Colours {
  if (element.closest("[data-theme=print]")) return { theme: "print", own: [] };
  const theme = getComputedStyle(element).colorScheme === "dark" ? "dark" : "light";
  const [probe, context] = [element.appendChild(h("i")), blankCanvas(1, 1)];
  probe.style.setProperty("forced-color-adjust", "none");
  const builtIn = inks(theme);
  // A canvas reads any notation, and lays a colour that is see-through over the paper.
  const own = builtIn.map(([name]) => {
    for (const colour of [`#${builtIn[0][1]}`, "var(--paper)", `var(--${name})`]) {
      probe.style.color = colour;
      context.fillStyle = getComputedStyle(probe).color;
      context.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return (red << 16) | (green << 8) | blue;
  });
  probe.remove();
  return { theme, own };
}

/** LaTeX's page is white, so a dark screen's colours would be lost on it. */
export function coloursForTex(element: HTMLElement): Colours {
  const colours = coloursOf(element);
  return colours.theme === "dark" ? { theme: "light", own: [] } : colours;
}

/** The colours that an author has set for `element`, as the attribute that sets them again. */
export function ownColours(element: HTMLElement): [string, string][] {
  const style = getComputedStyle(element);
  const rules = inks("light").flatMap(([name]) => {
    const colour = style.getPropertyValue(`--bsg-${name}`).trim();
    return colour ? `--bsg-${name}: ${colour}` : [];
  });
  return rules.length > 0 ? [["style", rules.join("; ")]] : [];
}
