// The keyboard. Keys are heard only while the figure has focus, and none that it uses reach the host.

import type { App } from "./app";

/** `handOver` is called when the steps have run out, and returns whether the host gets the key. */
export function keyHandler(
  app: App,
  handOver: (direction: 1 | -1) => boolean,
): (event: KeyboardEvent) => void {
  return (event) => {
    if (belongsTo(event.composedPath()[0] as Element, event.key)) return event.stopPropagation();
    // AltGr, which some layouts need for brackets, reports both Control and Alt.
    if (event.metaKey || event.ctrlKey !== event.altKey) return;
    const { request } = app.send({ key: [event.key, event.shiftKey] });
    const direction = request === "handOn" ? 1 : request === "handBack" ? -1 : undefined;
    if (request === "passKey" || (direction && handOver(direction))) return;
    event.preventDefault();
    // Hosts such as mdBook ignore preventDefault.
    event.stopPropagation();
  };
}

/** Whether the focused control keeps the key. Only a panel or a table keeps a clicker's keys. */
function belongsTo(target: Element, key: string): boolean {
  if (target.closest(".panel, .table")) return key !== "?" || target.matches("textarea");
  if (key === "PageUp" || key === "PageDown" || key === "Escape") return false;
  if (target.matches("input[type=range]")) return /^(Arrow|Home|End)/.test(key);
  if (target.matches("select")) return /^(ArrowUp|ArrowDown|Enter| )$/.test(key);
  // Opening a reason puts the focus on one of its buttons, and Space must still pause it.
  const presses = key === "Enter" || (key === " " && !target.closest(".reason"));
  return target.matches("input, textarea") || (target.matches("button") && presses);
}
