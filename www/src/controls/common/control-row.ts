// Buttons, boxes and sliders that the state describes. Each is kept while it can be, and so keeps the focus.

import type { Control } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { button, setAvailable } from "./button";
import { h, releaseFocus } from "./dom";
import { icon } from "./icon";
import { rich } from "./rich-text";
import { slider } from "./slider";
import { textField } from "./text-field";

type Of<Kind> = Extract<Control, { kind: Kind }>;

/** It is only ever shown controls of the kind that it was made for. */
interface Made<Shown = never> {
  element: HTMLElement;
  show(control: Shown): void;
}

/** Returns a function that shows controls at the start of `parent`. */
export function controlRow(app: App, parent: HTMLElement): (controls: Control[]) => void {
  const made: (Made & { shape: string })[] = [];
  return (controls) => {
    const shapes = controls.map(
      (it) => `${[it.kind, "look" in it ? it.look : "name" in it && it.name]}`,
    );
    const firstChanged = made.findIndex(({ shape }, index) => shape !== shapes[index]);
    for (const { element } of firstChanged < 0 ? [] : made.splice(firstChanged)) {
      releaseFocus(element);
      element.remove();
    }
    for (let index = made.length; index < controls.length; index++) {
      const next = { ...make(app, controls[index]), shape: shapes[index] };
      if (index === 0) parent.prepend(next.element);
      else made[index - 1].element.after(next.element);
      made.push(next);
    }
    for (const [index, control] of controls.entries()) made[index].show(control as never);
  };
}

function make(app: App, control: Control): Made {
  switch (control.kind) {
    case "group": {
      const named = control.name ? { role: "group", "aria-label": control.name } : undefined;
      const element = h("div", { class: control.look, ...named });
      const row = controlRow(app, element);
      return { element, show: ({ controls }: Of<"group">) => row(controls) };
    }
    case "button":
      return makeButton(app, control.look);
    case "slider":
      return slider(control.name, (value) => app.send({ slide: [control.name, value] }));
    case "field":
      return makeField(app, control);
    case "text": {
      const element = h("span", { class: "value" });
      return { element, show: ({ text }: Of<"text">) => element.replaceChildren(text) };
    }
  }
}

function makeButton(app: App, look: string): Made<Of<"button">> {
  let shownName = "";
  const element = button("", () => app.send({ press: shownName }), { class: look });
  return {
    element,
    show({ name, label, isAvailable, isPressed }) {
      setAvailable(element, isAvailable);
      if (isPressed !== undefined) element.ariaPressed = `${isPressed}`;
      if (name === shownName) return;
      shownName = name;
      element.replaceChildren(element.matches(".plays") ? icon("play") : "", ...rich(label));
      if (name !== label.plain) element.ariaLabel = name;
    },
  };
}

function makeField(app: App, { name, setting, tool, placeholder }: Of<"field">): Made<Of<"field">> {
  const [choose] = tool ?? [];
  const typePath =
    (index: number) =>
    (text: string): unknown =>
      app.send({ figure: { type: [index, text] } });
  const field = textField(
    app,
    setting,
    name,
    typeof choose === "object" ? typePath(choose.path) : undefined,
  );
  if (choose) field.element.addEventListener("focus", () => app.send({ figure: { choose } }));
  if (placeholder === undefined) return { element: field.element, show: (box) => field.show(box) };
  const element = h("label", { class: "labelled" }, h("span", {}, name), field.element);
  return {
    element,
    show(box) {
      field.show(box, box.placeholder);
      element.dataset.chosen = `${box.tool?.[1]}`;
    },
  };
}
