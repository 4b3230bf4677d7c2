// The caption, with a tag for the paper's step and ways to see the step again or to ask why.

import type { App } from "../../element/app";
import { button } from "../common/button";
import { h, keepsOne, releaseFocus } from "../common/dom";
import { icon } from "../common/icon";
import { rich } from "../common/rich-text";
import { whyButton } from "./why";

export function caption(app: App): HTMLElement {
  const [headline, body] = [h("p", { class: "headline" }), h("p", { class: "body" })];
  const words = h("div", { class: "words", part: "caption" }, headline, body);
  let shown = "";
  app.on("step", () => {
    const { player, reason, shown: inPicture } = app;
    const beat = reason ?? player.beats[player.beat];
    const remark = reason ? undefined : app.activity.remark?.();
    app.picture.svg.ariaLabel = inPicture.exhibit.description(inPicture.step);
    // Setting the same text again would make a screen reader repeat it.
    const plain = beat.headline.plain + (remark ?? beat.body.plain);
    if (plain === shown) return;
    shown = plain;
    headline.replaceChildren(...rich(beat.headline), " ");
    body.replaceChildren(...(remark ? [remark] : rich(beat.body)));
  });
  app.on(
    "settings",
    keepsOne(words, () => app.activity.prompt),
  );
  const spoken = h("div", { class: "spoken", "aria-live": "polite", "aria-atomic": "true" }, words);
  return h("div", { class: "caption" }, spoken, margin(app));
}

function margin(app: App): HTMLElement {
  const { player, picture } = app;
  const [tag, pips] = [h("span"), h("span", { class: "pips", "aria-hidden": "true" })];
  const replay = button([icon("again"), h("span", {}, "Replay slowly")], () => player.replay(), {
    "aria-label": "Replay slowly",
  });
  const element = h(
    "div",
    { class: "margin" },
    h("p", { class: "tag" }, pips, tag),
    h("div", { class: "group" }, replay, whyButton(app)),
  );
  app.on("step", () => {
    const { step, beats, beat } = player;
    const id = app.exhibit.id(step);
    element.hidden = id === undefined || app.reason !== undefined;
    const number = /^step(\d)/.exec(id ?? "")?.[1];
    tag.textContent = number ? `Paper’s Step ${number}` : "";
    const pip = (_: unknown, index: number): HTMLElement =>
      h("i", { class: index <= beat ? "done" : "" });
    pips.replaceChildren(...(beats.length > 1 ? beats.map(pip) : []));
    const hasBeats = picture.beats(app.exhibit, step, true).length > 1;
    if (!hasBeats) releaseFocus(replay);
    replay.hidden = !hasBeats;
  });
  return element;
}

/** Tells a screen reader what the user hovers over. */
export function hoverAnnouncer(app: App): HTMLElement {
  const element = h("p", { class: "unseen", role: "status" });
  app.on("frame", () => {
    if (element.textContent !== (app.hovered ?? "")) element.textContent = app.hovered ?? "";
  });
  return element;
}
