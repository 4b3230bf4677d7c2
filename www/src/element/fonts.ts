// The bundled fonts. A shadow root cannot declare fonts, so they join the host's document.

import mathItalic from "font:math-italic";
import mathUpright from "font:math-upright";
import sansRegular from "font:sans-regular";
import sansSemibold from "font:sans-semibold";

interface Face {
  family: string;
  style: string;
  weight: string;
  base64: string;
}

const FACES: readonly Face[] = [
  { family: "BSG Math", style: "italic", weight: "400", base64: mathItalic },
  { family: "BSG Math", style: "normal", weight: "400", base64: mathUpright },
  { family: "BSG Sans", style: "normal", weight: "400", base64: sansRegular },
  { family: "BSG Sans", style: "normal", weight: "600", base64: sansSemibold },
];

let installing: Promise<unknown> | undefined;

/** Never rejects: where a font is refused, the next one in the CSS font stack serves. */
export async function installFonts(): Promise<void> {
  installing ??= Promise.allSettled(FACES.map(install));
  await installing;
}

/** Rules for an SVG that is drawn as an image, and so cannot see the document's fonts. */
export function fontFaceCss(): string {
  return FACES.map(
    ({ family, style, weight, base64 }) =>
      `@font-face{font-family:"${family}";font-style:${style};font-weight:${weight};` +
      `src:url(data:font/woff2;base64,${base64})}`,
  ).join("");
}

async function install({ family, style, weight, base64 }: Face): Promise<void> {
  // From bytes, because a content security policy may forbid data URLs.
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  document.fonts.add(await new FontFace(family, bytes, { style, weight }).load());
}
