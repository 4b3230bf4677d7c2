// On paper a figure takes the print theme, comes to rest, and is drawn again at the paper's width.

import type { App } from "./app";

let isPrinting = false;

/** Call once, before any figure starts: printing is what wakes a lazy one, too late for it to hear. */
export function watchPrinting(): void {
  for (const type of ["beforeprint", "afterprint"])
    addEventListener(type, () => {
      isPrinting = type === "beforeprint";
    });
}

export function followPrinting(app: App, signal: AbortSignal): void {
  const paper = matchMedia("print");
  const follow = (): unknown => app.send({ printing: isPrinting || paper.matches });
  if (isPrinting || paper.matches) follow();
  addEventListener("beforeprint", () => app.send("finish"), { signal });
  for (const type of ["beforeprint", "afterprint"]) addEventListener(type, follow, { signal });
  paper.addEventListener("change", follow, { signal });
  // Only the picture is redrawn: the pages are already counted, and a change of height would push
  // a later figure off the last one.
  paper.addEventListener("change", () => app.picture.measure(), { signal });
}
