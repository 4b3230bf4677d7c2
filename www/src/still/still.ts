// A still: the picture as plain SVG, which stands inside an element until that element starts.

import { LiveScene, type Source, State } from "../../generated/bs_geodesic.js";
import { svg } from "../controls/common/dom";
import { paletteCss } from "../element/colours";
import { STILL } from "./takeover";

/**
 * What an element with these settings shows at first, if its picture has this size. Nothing if
 * that is a fault. It needs no layout, so the build can call it too.
 */
export function stillOf(source: Source, size: [number, number]): SVGSVGElement | undefined {
  const picture = svg("svg", { role: "img" });
  const [state, scene] = [new State(), new LiveScene(picture)];
  try {
    const { reading, caption } = state.send({ open: source }, 0).changed;
    if (reading?.fault) return undefined;
    state.send({ resize: size }, 0);
    state.send("finish", 0);
    scene.draw(state);
    picture.setAttribute("aria-label", caption?.description ?? "");
    return picture;
  } finally {
    scene.free();
    state.free();
  }
}

/**
 * The colours of every still, and the place of one that stands for the whole page. That page's
 * words on what it needs wait a few seconds, since it usually has all of that.
 */
export function stillCss(): string {
  const [light, dark] = [paletteCss("light"), paletteCss("dark")];
  return (
    `[${STILL}]{${light}}` +
    `@media screen{[theme=dark]>[${STILL}]{${dark}}}` +
    `@media screen and (prefers-color-scheme:dark){:not([theme=light],[theme=print])>[${STILL}]{${dark}}}` +
    `[theme=print]>[${STILL}]{${paletteCss("print")}}` +
    `[data-page]>[${STILL}]{position:fixed;inset:0;background:var(--paper)}` +
    `[${STILL}] svg{position:absolute}` +
    "@media (scripting:enabled){[data-page]>p{animation:bs-geodesic-wait 4s}}" +
    "@keyframes bs-geodesic-wait{from,to{opacity:0}}"
  );
}

/**
 * An expression for a script that runs before the first paint: whether the address or the history
 * asks for something other than what the page's still shows.
 */
export function asksForMore(): string {
  const names = SETTING_NAMES.join("|");
  return `/[#?&](${names})=|^chapter/.test(history.state+location.search+location.hash)`;
}
