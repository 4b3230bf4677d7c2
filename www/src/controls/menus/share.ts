// The Share menu: links, snippets and figures.

import type { Parameters, Theme } from "../../../generated/bs_geodesic.js";
import type { App } from "../../element/app";
import { coloursForTex, coloursOf, ownColours } from "../../element/colours";
import { gif } from "../../export/gif";
import { png } from "../../export/raster";
import { elementSnippet, hasAddress, iframeSnippet, savedPage } from "../../export/snippets";
import { button } from "../common/button";
import { copier } from "../common/copier";
import { type Child, h } from "../common/dom";
import { type Menu, menu } from "../common/menu";
import { stepRange } from "../common/step-range";

export function shareMenu(app: App, isPage: boolean): Menu {
  // Made outside the panel, so that a GIF's progress survives closing and reopening the menu.
  const { status, copy, copyLink, saves, progress } = copier();
  const print = printSwitch(app);
  const share = menu("Share", (close) => {
    const { state, picture, shown } = app;
    const boxed = { class: "boxed" };
    const section = (title: string, ...controls: Child[]): HTMLElement =>
      h(
        "div",
        { role: "group", "aria-label": title },
        h("b", {}, title),
        h("div", { class: "group wraps" }, ...controls),
      );

    const isFigure = ["figure", "text"].includes(shown.layout.mode);
    // Someone who has just built a lesson means that, and not the screen that they happen to be on.
    const isLesson = shown.lesson.titles.length > 0 && shown.lesson.current === undefined;
    const sharing = isLesson ? "lesson" : "picture";
    const attributes = (): Parameters => [
      ...state.embedded(sharing),
      ...ownColours(picture.element),
    ];
    const carry = (): void => {
      close();
      app.send({ figure: "carry" });
    };
    const link = (): string => state.link(location.href, sharing);
    const addresses = [
      button("Copy link", () => copyLink(link), boxed),
      button(
        "Copy iframe",
        () => copy(() => iframeSnippet(state.embeddedLink(location.href, sharing))),
        boxed,
      ),
    ];
    const [colours, forTex] = [
      () => coloursOf(picture.element),
      () => coloursForTex(picture.element),
    ];

    const [range, { isReason }] = [stepRange(app, shown.step.range), shown.caption];

    const animation = (): Promise<BlobPart> => {
      const [show, { word }] = [progress(), shown.step];
      return gif(state.film(...range.read(), colours()), (share) => {
        if (shown.step.word !== word || !status.closest(".app")?.isConnected)
          throw new Error("the example changed meanwhile");
        show(share);
      });
    };

    return [
      section(
        isLesson ? "This lesson" : "This example",
        ...(hasAddress(isPage) ? addresses : []),
        button("Copy element", () => copy(() => elementSnippet(attributes())), boxed),
        saves("Save as HTML", ".html", () => savedPage(state.shared(sharing), picture)),
      ),
      section(
        "This picture",
        saves("SVG", ".svg", () => state.svg(colours())),
        saves("PNG", ".png", () => png(state.frame(colours()))),
        saves("TikZ", ".tex", () => state.tikz(forTex(), false)),
        button("Copy TikZ", () => copy(() => state.tikz(forTex(), true)), boxed),
        isLesson && hasAddress(isPage)
          ? button("Link to it", () => copyLink(() => state.link(location.href, "picture")), boxed)
          : "",
        isFigure || !shown.layout.hasWord ? "" : button("Use as a figure", carry, boxed),
        print,
      ),
      section(
        isFigure
          ? "The same, as one frame"
          : isReason
            ? "This reason, beat by beat"
            : `A range of steps (you are at ${shown.step.step + 1})`,
        isReason || isFigure ? "" : range.element,
        saves("Beamer", "-frames.tex", () => state.beamer(...range.read(), forTex())),
        saves("GIF", ".gif", animation),
      ),
      status,
    ];
  });
  share.element.classList.add("share");
  return share;
}

/** It changes the screen too, so that one sees what will be saved. */
function printSwitch(app: App): HTMLElement {
  const box = h("input", { type: "checkbox" });
  let onScreen: Theme = "auto";
  app.show("layout", ({ theme }) => {
    box.checked = theme === "print";
    if (!box.checked) onScreen = theme;
  });
  box.addEventListener("change", () =>
    app.send({ set: { theme: box.checked ? "print" : onScreen } }),
  );
  return h("label", { class: "group for-print" }, box, "Black and white, for print");
}
