// The part of the Teach menu that goes from a class list to marks. Nothing leaves the browser.

import type { FileKind, Made, Order } from "../../generated/bs_geodesic.js";
import { button } from "../controls/common/button";
import { copier, save } from "../controls/common/copier";
import { type Child, h } from "../controls/common/dom";
import { fileOpener } from "../controls/common/file-opener";
import type { App } from "../element/app";

const BOXED = { class: "boxed" };
const KINDS = [
  ["", "The usual kind"],
  ["tidy", "tidy: part one is enough"],
  ["climb", "climb: it pays to go higher"],
  ["change", "change: the second corner wins"],
  ["dip", "dip: E needs a level below S"],
];
const FILES: [FileKind, string][] = [
  ["html", "HTML"],
  ["tex", "LaTeX"],
  ["csv", "CSV"],
];

export function homeworkForm(app: App): HTMLElement {
  return h("div", { class: "homework" }, setting(app), marking(app));
}

function setting(app: App): HTMLElement {
  const { status, report } = copier();
  const names = textBox("Names", "Paste the class, one name a line");
  const kind = h(
    "select",
    { "aria-label": "Kind" },
    ...KINDS.map(([value, label]) => h("option", { value }, label)),
  );
  const [count, letters, length, seed] = ["one each", "usual", "usual", "1"].map((placeholder) =>
    h("input", { class: "field", inputmode: "numeric", placeholder }),
  );
  const row = (name: string, hasAnswers: boolean): HTMLElement => {
    const make = (file: FileKind): Made => {
      const order: Order = {
        kind: kind.value,
        count: count.value,
        letters: letters.value,
        length: length.value,
        seed: seed.value,
      };
      return app.state.homework(order, names.value, file, hasAnswers);
    };
    const printAll = (): string => {
      const made = make("html");
      print(made.contents);
      return made.report;
    };
    return h(
      "div",
      { class: "group wraps", role: "group", "aria-label": `The ${name}` },
      button(`Print ${name}`, () => report(printAll), {
        class: hasAnswers ? "secondary" : "primary",
      }),
      ...FILES.map(([file, label]) =>
        button(label, () => report(() => saved(name, make(file))), BOXED),
      ),
    );
  };
  const opener = fileOpener("Open a list…", ".csv,.tsv,.txt", report, (text) => {
    names.value = text;
    return "";
  });
  const numbers = Object.entries({ Sheets: count, Letters: letters, Length: length, Seed: seed });
  return section(
    "Set a different word for each student",
    names,
    h("div", { class: "group" }, ...opener, kind),
    h("div", { class: "group" }, ...numbers.map((box) => h("label", { class: "stack" }, ...box))),
    row("sheets", false),
    row("solutions", true),
    status,
  );
}

function marking(app: App): HTMLElement {
  const { status, report, copy } = copier();
  const answers = textBox("Answers", "Paste a table with the columns word and answer");
  /** A file is not put in the box, which would change its line endings and could freeze. */
  let opened: string | undefined;
  const faults = h("ul", { "aria-label": "Rows that are not right" });
  const marks = (): Made => {
    faults.replaceChildren();
    const made = app.state.marks(opened ?? answers.value);
    faults.append(...made.faults.map((row) => h("li", {}, row)));
    return made;
  };
  const asked = answers.placeholder;
  answers.addEventListener("input", () => {
    [opened, answers.placeholder] = [undefined, asked];
    report(() => (answers.value.includes("\n") ? marks().report : ""));
  });
  const opener = fileOpener("Open…", ".csv,.tsv,.txt", report, (text, name) => {
    [opened, answers.value, answers.placeholder] = [text, "", `The answers are those in ${name}`];
    return marks().report;
  });
  return section(
    "Mark their answers",
    answers,
    h(
      "div",
      { class: "group wraps" },
      ...opener,
      button("Save the marks", () => report(() => saved("marks", marks())), BOXED),
      button("Copy the marks", () => copy(() => marks().contents.replace(/^\ufeff/, "")), BOXED),
    ),
    status,
    faults,
  );
}

function section(title: string, ...controls: Child[]): HTMLElement {
  return h("div", { role: "group", "aria-label": title }, h("b", {}, title), ...controls);
}

function textBox(label: string, placeholder: string): HTMLTextAreaElement {
  const attributes = { class: "field", rows: "3", wrap: "off", spellcheck: "false" };
  return h("textarea", { ...attributes, "aria-label": label, placeholder });
}

function saved(name: string, { contents, ending, report }: Made): string {
  return `${report} ${save(`bs-geodesic-${name}.${ending}`, contents)}`;
}

let printed: HTMLElement | undefined;

/** From a frame of its own, which stays until the next, since printing need not block. */
function print(page: string): void {
  const frame = h("iframe", { srcdoc: page, tabindex: "-1", "aria-hidden": "true" });
  Object.assign(frame.style, { position: "fixed", width: "0", height: "0", border: "0" });
  frame.addEventListener("load", () => frame.contentWindow?.print());
  printed?.remove();
  printed = frame;
  document.body.append(frame);
}
