// A button that opens a panel over the picture.

import { button } from "./button";
import { type Child, h } from "./dom";
import { icon } from "./icon";

export interface Menu {
  element: HTMLElement;
  toggle(): void;
  close(): void;
}

/** `contents` is called at each opening, so a closed menu costs nothing. */
export function menu(
  name: string,
  contents: (close: () => void) => Child[],
  label: Child[] = [name, icon("down")],
): Menu {
  const panel = h("div", {
    class: "panel",
    role: "group",
    "aria-label": name,
    tabindex: "-1",
    hidden: "",
  });
  const opener = button(label, () => toggle(), {
    "aria-expanded": "false",
    "aria-label": name,
    title: name,
  });
  const element = h("div", { class: "menu" }, opener, panel);

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen;
    opener.ariaExpanded = `${isOpen}`;
    if (!isOpen) return;
    panel.replaceChildren(...contents(close));
    panel.focus({ preventScroll: true });
  }

  function close(): void {
    const target = opener.offsetParent ? opener : element.closest<HTMLElement>(".app");
    target?.focus({ preventScroll: true });
    setOpen(false);
  }

  function toggle(): void {
    if (panel.hidden) setOpen(true);
    else close();
  }

  // Safari gives a clicked button no focus, which would close the panel before the click lands.
  opener.addEventListener("mousedown", (event) => event.preventDefault());
  element.addEventListener("focusout", ({ relatedTarget }) => {
    const next = relatedTarget as Node | null;
    if (next ? !element.contains(next) : document.hasFocus()) setOpen(false);
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || panel.hidden) return;
    event.stopPropagation();
    close();
  });
  return { element, toggle, close };
}
