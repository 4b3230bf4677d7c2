// Builds elements. Nothing here parses HTML, so users' text can only ever be text.

export type Attributes = Record<string, string>;
export type Child = Node | string;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = withAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
): SVGElementTagNameMap[Tag] {
  return withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
}

function withAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Call before removing `part`. If it has the focus, the screen takes it, so the keys keep working. */
export function releaseFocus(part: Element): void {
  if (part.matches(":focus-within"))
    part.closest<HTMLElement>(".app")?.focus({ preventScroll: true });
}

export const STILLNESS = "(prefers-reduced-motion: reduce)";

export function prefersStillness(): boolean {
  return matchMedia(STILLNESS).matches;
}

export function setHidden(part: HTMLElement, isHidden: boolean): void {
  if (part.hidden === isHidden) return;
  if (isHidden) releaseFocus(part);
  part.hidden = isHidden;
}

/** Returns a function that has `place` put an element in the document, in place of the last one. */
export function keepsOne(place: (one: Element) => void): (wanted: Element | undefined) => void {
  let shown: Element | undefined;
  return (wanted) => {
    if (shown === wanted) return;
    if (shown) releaseFocus(shown);
    shown?.remove();
    shown = wanted;
    if (shown) place(shown);
  };
}
