// A button that reads a text file, in whichever encoding a spreadsheet saved it.

import { button } from "./button";
import type { Copier } from "./copier";
import { h } from "./dom";

/** In bytes: more than any table of answers, or any document that a figure has been pasted into. */
const LARGEST_FILE = 50_000_000;

/** `use` gets the text and the file's name, and returns what to report. */
export function fileOpener(
  label: string,
  accept: string,
  report: Copier["report"],
  use: (text: string, name: string) => string,
): HTMLElement[] {
  const chooser = h("input", { type: "file", accept, hidden: "" });
  chooser.addEventListener("change", () =>
    report(async () => {
      const [file] = chooser.files ?? [];
      if (!file) return "";
      // Otherwise the same file, once mended, could not be chosen again.
      chooser.value = "";
      if (file.size > LARGEST_FILE) throw new Error("this file is larger than 50 MB");
      return use(decoded(new Uint8Array(await file.arrayBuffer())), file.name);
    }),
  );
  return [button(label, () => chooser.click(), { class: "boxed" }), chooser];
}

function decoded(bytes: Uint8Array): string {
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[`${bytes.subarray(0, 2)}`];
  if (!wide && bytes.includes(0)) throw new Error("this file is not text; save a workbook as CSV");
  try {
    return new TextDecoder(wide, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
