// A box for a setting that is typed.

import type { Name, TextBox } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { h, releaseFocus } from "./dom";

const TYPING_PAUSE = 350;
/** Laying out more text than this in a box freezes the browser, so it is kept but not shown. */
const LONGEST_SHOWN = 30_000;

export interface TextField {
  element: HTMLElement;
  text(): string;
  /** Sets the text, unless the user is still typing. */
  show(box: TextBox, placeholder?: string): void;
}

/** `send` takes the text, if the box holds only part of its setting. */
export function textField(
  app: App,
  name: Name,
  label: string,
  send = (text: string): unknown => app.send({ type: [name, text] }),
): TextField {
  // An input would drop the line breaks in a word pasted from GAP.
  const field =
    name === "p" ? h("input", { inputmode: "numeric" }) : h("textarea", { rows: "1", wrap: "off" });
  Object.assign(field, {
    className: `field ${name}`,
    ariaLabel: label,
    spellcheck: false,
    autocomplete: "off",
    autocapitalize: "off",
    translate: false,
  });
  field.setAttribute("autocorrect", "off");
  let [timer, wasBlank] = [0, true];

  const commit = (text: string): void => {
    clearTimeout(timer);
    timer = 0;
    if (field.isConnected) send(text);
  };
  const flush = (): void => {
    if (timer) commit(field.value);
  };
  const events: HTMLElement = field;
  events.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(flush, TYPING_PAUSE);
    // A first letter brings the next path's box, which must not push a button away from a click.
    if (name === "paths" && wasBlank) flush();
  });
  events.addEventListener("blur", flush);
  events.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    flush();
    // While presenting, the next key should move the picture and not edit the word.
    if (field.matches(".presenting :is(.word, .moves):not([aria-invalid=true])"))
      releaseFocus(field);
  });
  events.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = field;
    commit(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0));
  });

  return {
    element: field,
    text: () => field.value,
    show({ text, isFaulty }, placeholder = label) {
      field.ariaInvalid = `${isFaulty}`;
      wasBlank = text === "";
      // An answer comes back in our own spelling, which must not replace what is being typed.
      const isBeingTyped = timer || (name === "moves" && field.matches(":focus"));
      if (isBeingTyped || (field.value === text && text)) return;
      const isHeldAside = text.length > LONGEST_SHOWN;
      field.value = isHeldAside ? "" : text;
      field.placeholder = isHeldAside
        ? `${text.slice(0, 24)}… (${text.length.toLocaleString("en")} characters; type to replace)`
        : placeholder;
    },
  };
}
