// Draws the stills of the page and of the chapter with the element's own code. Node has no layout,
// so the picture's place is given here, and tests/browser/stills.spec.mjs holds it to the real one.

import { Window } from "happy-dom";
import { escapeForAnyPage, moduleScript } from "./bundle.mjs";
import { SCALE } from "./scale.mjs";

/**
 * Windows of the usual shapes, and the room above, beside and below the opening picture in each.
 * The page takes the nearest, and stretches it to fit.
 */
const WINDOWS = [
  { size: [1360, 650], room: [53, 24, 136] },
  { size: [1360, 750], room: [53, 24, 136] },
  { size: [1280, 720], room: [53, 24, 136] },
  { size: [1100, 800], room: [53, 24, 136] },
  { size: [820, 1100], room: [53, 13, 139] },
  { size: [390, 720], room: [117, 8, 216] },
  { size: [844, 390], room: [40, 12, 95] },
];
const DESK = [SCALE.screen.DESK_WIDTH, SCALE.screen.DESK_HEIGHT];

/** The width of a figure's picture, and the room under it for each kind of controls. */
const FIGURES = {
  wide: { width: 881, under: { none: 0, minimal: 26, compact: 133 } },
  narrow: { width: 347, under: { none: 0, minimal: 26, compact: 210 } },
};
const { FIGURE_HEIGHT, FIGURE_PADDING } = SCALE.screen;

globalThis.document = new Window().document;
const code = await moduleScript("www/src/still/offline.ts");
const { stillOf, stillCss, asksForMore, STILL } = await import(
  `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
);

/**
 * Runs in the page, before its first paint. Only one still becomes nodes, and with scripts off
 * none does, since nothing could tell whether the address names another word.
 */
function showNearest(box, stills, desk) {
  const scale = Math.max(1, Math.min(innerWidth / desk[0], innerHeight / desk[1]));
  const misfit = ({ size }) =>
    Math.hypot(Math.log((size[0] * scale) / innerWidth), Math.log((size[1] * scale) / innerHeight));
  const [{ room, picture }] = stills.sort((one, other) => misfit(one) - misfit(other));
  const [top, side, bottom] = room.map((pixels) => pixels * scale);
  box.innerHTML = picture;
  box.firstChild.style.cssText = `left:${side}px;top:${top}px;width:calc(100% - ${2 * side}px);height:calc(100% - ${top + bottom}px)`;
  box.hidden = false;
}

/** @returns {string} what goes inside the page's element, to show its opening picture at once */
export function pageStill() {
  const stills = WINDOWS.map(({ size, room }) => {
    const [width, height] = [size[0] - 2 * room[1], size[1] - room[0] - room[2]];
    const picture = stillOf({ attributes: [], link: "" }, [width, height]);
    picture.setAttribute("preserveAspectRatio", "none");
    // The page's fonts have not loaded yet, and looking for each family would delay the picture.
    for (const text of [picture, ...picture.querySelectorAll("[font-family]")])
      text.setAttribute("font-family", text.getAttribute("font-family").split(" ").at(-1));
    return { size, room, picture: picture.outerHTML };
  });
  const given = `document.currentScript.previousSibling,${JSON.stringify(stills)},[${DESK}]`;
  const script = `${asksForMore()}||(${showNearest})(${given})`;
  return `<style>${stillCss()}</style><div ${STILL} hidden></div><script>${escapeForAnyPage(script)}</script>`;
}

/**
 * @param {string} html the chapter
 * @returns {string} the same, with a wide and a narrow still inside each figure
 */
export function withStills(html) {
  const filled = html.replace(/<bs-geodesic [^>]*>/g, (tag) => {
    document.body.innerHTML = tag;
    const element = document.body.firstChild;
    const attributes = [...element.attributes].map(({ name, value }) => [name, value]);
    const controls = element.getAttribute("controls") ?? "full";
    const room = (Number.parseFloat(element.style.height) || FIGURE_HEIGHT) - 2 * FIGURE_PADDING;
    const stills = Object.entries(FIGURES).map(([name, { width, under }]) => {
      const height = Math.round(room - (under[controls] ?? under.compact));
      const picture = stillOf({ attributes }, [width, height]);
      if (!picture) throw new Error(`the chapter's figure ${tag} has a fault`);
      picture.setAttribute("class", name);
      picture.setAttribute("style", `height:${height}px`);
      return picture.outerHTML;
    });
    return `${tag}<div ${STILL}>${stills.join("")}</div>`;
  });
  return `<style>${stillCss()}</style>${filled}`;
}
