// Text with mathematics in it.

import type { RichSpan, RichText } from "../../../generated/bs_geodesic.js";
import { type Child, h } from "./dom";

/** Prose with its formulas set in italics and true superscripts. */
export function rich({ spans }: RichText): Child[] {
  const parts: Child[] = [];
  let formula: HTMLElement | undefined;
  for (const { text, face, script } of spans) {
    if (face === "prose") {
      parts.push(text);
      formula = undefined;
      continue;
    }
    if (!formula) {
      formula = h("span", { class: "math", translate: "no" });
      parts.push(formula);
    }
    const set = face === "variable" ? h("i", {}, text) : text;
    formula.append(script ? h(script, {}, set) : set);
  }
  return parts;
}

/** Sets a word that comes as Unicode, such as `t a⁴ t⁻¹`. */
export function richFromUnicode(text: string): Child[] {
  const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  const pieces = text.match(/[⁰¹²³⁴-⁹⁻]+|\p{L}+|./gsu) ?? [];
  const spans = pieces.map(
    (piece): RichSpan =>
      raised.includes(piece[0])
        ? {
            text: piece.replace(/./g, (mark) => "0123456789−"[raised.indexOf(mark)]),
            face: "symbol",
            script: "sup",
          }
        : { text: piece, face: /\p{L}/u.test(piece) ? "variable" : "symbol", script: "" },
  );
  return rich({ plain: text, spans });
}
