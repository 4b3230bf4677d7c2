// The Details menu: the relation, the element in other forms, and the whole geodesic.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { copier } from "../common/copier";
import { type Child, h } from "../common/dom";
import { icon } from "../common/icon";
import { type Menu, menu } from "../common/menu";
import { rich, richFromUnicode } from "../common/rich-text";
import { textField } from "../common/text-field";

const FORMATS = ["power", "letters", "gap", "latex", "unicode", "matrix", "britton"];
const CONVENTIONS = ["ta", "ba", "ab"].flatMap(([up, along]) => [
  `${up} ${along} ${up}^-1 = ${along}^p`,
  `${up}^-1 ${along} ${up} = ${along}^p`,
]);

type Row = [string, Child[]];

export function detailsMenu(app: App): Menu {
  const relation = textField(app, "relation", "Relation");
  const conventions = CONVENTIONS.map((typed, index) => {
    const set = richFromUnicode(typed.replaceAll("^-1", "⁻¹").replace("^p", ""));
    const label = [...set, h("span", { class: "math" }, h("sup", {}, h("i", {}, "p")))];
    return button(label, () => app.send({ set: { relation: index ? typed : "" } }), {
      class: "boxed",
      title: typed,
    });
  });
  const forms = h("dl", { class: "forms" });
  const format = h(
    "select",
    { "aria-label": "Format" },
    ...FORMATS.map((name) => h("option", {}, name)),
  );
  const { status, copy } = copier();
  const contents = [
    h(
      "div",
      { role: "group", "aria-label": "Convention" },
      h("b", {}, "The relation, as your book writes it"),
      h("div", { class: "conventions" }, ...conventions),
    ),
    h(
      "label",
      { class: "stack" },
      "Or type it, such as y x y^-1 = x^3 or BS(2,3)",
      relation.element,
    ),
    h("div", {}, h("b", {}, "This word’s element"), forms),
    h(
      "div",
      { class: "group" },
      format,
      button("Copy the geodesic", () => copy(() => app.state.geodesic(format.value)), {
        class: "boxed",
      }),
    ),
    status,
  ];

  const fill = (): void => {
    const { affine, rows: others = [] } = app.state.forms() ?? {};
    const rows: Row[] = affine ? affineRows(...affine) : [];
    rows.push(...others.map(([name, value]): Row => [name, richFromUnicode(value)]));
    if (!app.state.length()) rows.push(["Geodesic", ["beyond the reach of search"]]);
    forms.replaceChildren(
      ...rows.flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, ...value)]),
    );
    status.replaceChildren();
  };
  const presentation = h("span", { class: "presentation" });
  app.show("header", (part) => {
    presentation.replaceChildren(...rich(part.presentation));
    for (const [index, element] of conventions.entries())
      element.ariaPressed = `${CONVENTIONS[index] === part.convention}`;
    relation.show(part.relation);
    if (forms.closest(".panel:not([hidden])")) fill();
  });
  const open = (): Child[] => {
    fill();
    return contents;
  };
  // The relation lies outside the button, so that screen readers read it as text. CSS stretches the
  // button's clickable area over it.
  const details = menu("Details", open, [icon("down")]);
  const { element } = details;
  element.prepend(
    h(
      "span",
      { class: "with-relation" },
      presentation,
      h("span", { class: "relation-name" }, "Relation"),
      element.children[0],
    ),
  );
  return details;
}

function affineRows(scale: string, shift: string, map: string): Row[] {
  const pieces = (entry: string): Child[] => entry.split(/(?<=\/)/).flatMap(richFromUnicode);
  const cells = [scale, shift, "0", "1"].map((entry) => h("span", {}, ...pieces(entry)));
  const matrix = h(
    "span",
    { class: "matrix", role: "img", "aria-label": `Top row ${scale}, ${shift}; bottom row 0, 1` },
    ...cells,
  );
  return [
    ["Matrix", [matrix]],
    ["Affine map", richFromUnicode(map)],
  ];
}
