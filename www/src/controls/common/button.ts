// Buttons.

import { type Attributes, type Child, h } from "./dom";
import { type Icon, icon } from "./icon";

export function button(
  label: Child | Child[],
  onClick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", onClick);
  return element;
}

export function iconButton(name: Icon, label: string, onClick: () => void): HTMLButtonElement {
  return button(icon(name), onClick, { class: "round", "aria-label": label, title: label });
}

/** Greys a button out. Unlike `disabled`, this does not throw the keyboard's focus away. */
export function setAvailable(element: Element, isAvailable: boolean): void {
  if (element.ariaDisabled !== `${!isAvailable}`)
    element.setAttribute("aria-disabled", `${!isAvailable}`);
}
