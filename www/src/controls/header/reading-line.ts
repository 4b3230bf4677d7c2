// The line that says how the word was read, or what is wrong with it.

import type { App } from "../../element/app";
import type { Fault } from "../../runtime/fault";
import { type Child, h } from "../common/dom";
import { richFromUnicode } from "../common/rich-text";

/** How many characters are quoted on either side of a fault. */
const CONTEXT = 14;

export function readingLine(app: App): HTMLElement {
  const reading = h("p", { class: "reading" });
  const fault = h("p", { class: "fault", role: "alert" });
  let shown: unknown[] = [];
  app.on("settings", () => {
    if (shown[0] === app.summary && shown[1] === app.fault?.message && !app.faulty) return;
    shown = [app.summary, app.fault?.message];
    const { asRead, notes } = app.summary;
    const read = h("span", { class: "as-read" }, "Read as ", ...richFromUnicode(asRead));
    reading.replaceChildren(read, ...notes.map((note) => h("span", {}, note)));
    reading.classList.toggle("noted", notes.length > 0);
    reading.hidden = app.fault !== undefined;
    fault.replaceChildren(
      ...(app.fault ? explain(app.fault, app.faulty ? app.settings[app.faulty] : "") : []),
    );
  });
  return h("div", { class: "reading-line" }, reading, fault);
}

function explain(error: Fault, text: string): Child[] {
  const { start, end } = error;
  // Messages quote with backticks, for the command line.
  const [message, hint] = [error.message, error.hint ?? ""].map((part) =>
    part.replace(/`([^`]+)`/g, "“$1”"),
  );
  const advice = hint ? ` ${sentence(hint)}` : "";
  if (start === undefined || end === undefined) return [sentence(message), advice];
  const stop = Math.min(end, start + 2 * CONTEXT);
  const quote = h(
    "code",
    { translate: "no" },
    (start > CONTEXT ? "…" : "") + text.slice(Math.max(0, start - CONTEXT), start),
    h("mark", {}, text.slice(start, stop) || "\u00a0"),
    text.slice(stop, stop + CONTEXT) + (text.length > stop + CONTEXT ? "…" : ""),
  );
  const where =
    { relation: " of the relation", word2: " of the second word" }[error.setting ?? ""] ?? "";
  return [quote, ` Character ${(start + 1).toLocaleString("en")}${where}: ${message}.`, advice];
}

/** Adds a capital and a full stop. A lone first letter, such as p, keeps its case. */
function sentence(text: string): string {
  return `${text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase())}${/[.?]$/.test(text) ? "" : "."}`;
}
