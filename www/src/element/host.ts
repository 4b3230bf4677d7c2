// What is exchanged with the host, such as reveal.js, mdBook or a learning platform.

import type { Parameters } from "../../generated/bs_geodesic.js";

export function attributesOf(host: HTMLElement): Parameters {
  return [...host.attributes].map(({ name, value }) => [name, value]);
}

/**
 * Gives the clicker back to reveal.js once the steps run out. Returns whether the key should
 * bubble on, which it must not in mdBook, where an arrow changes chapter.
 */
export function handOver(host: HTMLElement, direction: 1 | -1): boolean {
  if (host.closest(".reveal")) return true;
  tellParent(JSON.stringify({ method: direction > 0 ? "next" : "prev" }));

  return false;
}

/** Whether reveal.js has moved on. The figure keeps the focus until the transition ends. */
export function isHiddenByReveal(host: HTMLElement): boolean {
  return host.closest(".reveal section:is(.past, .future)") !== null;
}

/** Asks a learning platform for an iframe of this height. */
export function askForHeight(height: number): void {
  tellParent({ subject: "lti.frameResize", height });
}

/** Follows reveal.js as it shows and hides this iframe. */
export function onRevealVisibility(
  listener: (isShown: boolean) => void,
  signal: AbortSignal,
): void {
  const hear = ({ source, data }: MessageEvent): void => {
    if (source !== parent || (data !== "slide:start" && data !== "slide:stop")) return;
    listener(data === "slide:start");
    // Otherwise this iframe would keep the focus while hidden, and take the next press too.
    if (data === "slide:stop" && document.hasFocus()) parent.focus();
  };
  addEventListener("message", hear, { signal });
}

/**
 * Reports `light` or `dark` while the host's `color-scheme` allows only that, and otherwise
 * `auto`. Themes switch it by an attribute of some ancestor, or by a media query.
 */
export function onHostScheme(
  host: HTMLElement,
  listener: (scheme: string) => void,
  signal: AbortSignal,
): void {
  const report = (): void => {
    const { colorScheme } = getComputedStyle(host);
    const meta = document.querySelector<HTMLMetaElement>("meta[name=color-scheme]")?.content;
    const stated = (colorScheme === "normal" ? (meta ?? "") : colorScheme).split(/\s+/);
    const schemes = ["light", "dark"].filter((scheme) => stated.includes(scheme));
    listener(schemes.length === 1 ? schemes[0] : "auto");
  };
  const observer = new MutationObserver(report);
  for (let node: Node | null = host; node; ) {
    observer.observe(node, { attributes: true });
    node = node instanceof ShadowRoot ? node.host : node.parentNode;
  }
  // Some themes swap a style sheet instead.
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  document.head.addEventListener("load", report, { capture: true, signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", report, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
  report();
}

function tellParent(message: unknown): void {
  if (window !== parent) parent.postMessage(message, "*");
}
