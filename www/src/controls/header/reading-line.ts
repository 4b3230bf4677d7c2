// The line that says how the word was read, or what is wrong with it.

import type { App } from "../../element/app";
import { h } from "../common/dom";
import { richFromUnicode } from "../common/rich-text";

export function readingLine(app: App): HTMLElement {
  const reading = h("p", { class: "reading" });
  const notice = h("p", { class: "notice", role: "status" });
  const fault = h("p", { class: "fault", role: "alert" });
  app.show("reading", (part) => {
    const read = h("span", { class: "as-read" }, "Read as ", ...richFromUnicode(part.asRead));
    reading.replaceChildren(read, ...part.notes.map((note) => h("span", {}, note)));
    reading.classList.toggle("noted", part.notes.length > 0);
    reading.hidden = part.fault !== "";
    notice.textContent = part.notice;
    fault.textContent = part.fault;
    if (!part.quote) return;
    const [before, marked, after] = part.quote;
    fault.prepend(h("code", { translate: "no" }, before, h("mark", {}, marked || "\u00a0"), after));
  });
  return h("div", { class: "reading-line" }, reading, notice, fault);
}
