// Copying and saving, with a line that says how it went.

import type { FaultDetails } from "../../../generated/bs_geodesic.js";
import { button } from "./button";
import { h } from "./dom";

/** Mail programs and learning platforms may cut a link of more characters than this. */
const LONGEST_SAFE_LINK = 2000;

export interface Copier {
  status: HTMLElement;
  /** Runs `work`, and shows what it returns or what it throws. */
  report(work: () => string | Promise<string>): Promise<void>;
  copy(text: () => string): Promise<void>;
  /** Also warns of a link that is long enough to be cut on its way. */
  copyLink(link: () => string): Promise<void>;
  /** Shows a bar and a Cancel button. Returns a function to move the bar, which throws to cancel. */
  progress(): (share: number) => void;
  /** A button that saves what `make` gives, and shows any warning of its. */
  saves(
    label: string,
    ending: string,
    make: (warn: (warning: string) => void) => BlobPart | Promise<BlobPart>,
  ): HTMLElement;
}

export function copier(): Copier {
  const status = h("div", { class: "status", role: "status" });

  /** Identifies the work in progress. Starting other work cancels it. */
  let current: unknown;

  async function report(work: () => string | Promise<string>): Promise<void> {
    const line = new Text("Working…");
    current = line;
    status.replaceChildren(line);
    try {
      line.data = await work();
    } catch (thrown) {
      const { message, hint } = thrown as Error & FaultDetails;
      if (current === line) line.data = `That did not work: ${message}${hint ? `; ${hint}` : ""}.`;
    }
    if (current === line) endProgress(line.data);
  }

  function endProgress(outcome: string): void {
    const bar = status.querySelector(".group");
    if (bar?.matches(":focus-within")) status.parentElement?.focus();
    if (bar || !outcome) status.replaceChildren(...(outcome ? [outcome] : []));
  }

  function progress(): (share: number) => void {
    const [mine, bar] = [current, h("progress", { value: "0", "aria-label": "Progress" })];
    const cancel = (): void => {
      current = undefined;
      endProgress("Cancelled.");
    };
    status.append(h("div", { class: "group" }, bar, button("Cancel", cancel)));
    return (share) => {
      if (current !== mine) throw new Error("cancelled");
      bar.value = share;
    };
  }

  function copy(produce: () => string, advise = (_: string): string => ""): Promise<void> {
    return report(async () => {
      const text = produce();
      try {
        await navigator.clipboard.writeText(text);
        return `Copied.${advise(text)}`;
      } catch {
        // Iframes and plain http pages often have no clipboard.
        const box = h(
          "textarea",
          { class: "field", readonly: "", rows: "3", "aria-label": "Text to copy" },
          text,
        );
        status.append(box);
        box.focus();
        box.select();
        return `The clipboard is closed to this page.${advise(text)} Copy the text from here:`;
      }
    });
  }

  const copyLink: Copier["copyLink"] = (link) =>
    copy(link, ({ length }) =>
      length > LONGEST_SAFE_LINK
        ? ` This link has ${length.toLocaleString("en")} characters, and mail programs may cut it. Save as HTML is safer.`
        : "",
    );

  const saves: Copier["saves"] = (label, ending, make) => {
    const work = async (): Promise<string> => {
      const warnings: string[] = [];
      const contents = await make((warning) => warnings.push(warning));
      return [save(`bs-geodesic${ending}`, contents), ...warnings].join(" ");
    };
    return button(label, () => report(work), { class: "boxed" });
  };

  return { status, report, copy, copyLink, saves, progress };
}

export function save(name: string, contents: BlobPart): string {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // A sandbox drops a download without telling the page.
  if (window === parent) return `Sent ${name} to your downloads.`;
  return `Asked to save ${name}. If nothing arrives, the host blocks downloads: open this figure in its own tab.`;
}
