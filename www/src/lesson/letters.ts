// The lecturer's own letters: changing the relation, and translating words to match.

import { relationP, translate } from "../../generated/bs_geodesic.js";
import type { App } from "../element/app";
import type { Changes } from "../settings/common";
import { readLesson, writeLesson } from "../settings/lesson";

/** A slide's words, in the letters of `relation`. What cannot be read stays as it was typed. */
export function translated(slide: Changes, relation: string): Changes {
  const changes: Changes = { ...slide, relation };
  for (const name of ["word", "word2"]) {
    if (slide[name] && relation !== (slide.relation ?? ""))
      changes[name] =
        translate(slide[name], slide.p ?? "", slide.let ?? "", slide.relation ?? "", relation) ??
        slide[name];
  }
  return changes;
}

/** Sets the relation, and translates the words on the screen and in the lesson. */
export function changeRelation(app: App, relation: string): void {
  const { settings, summary } = app;
  const p = relationP(relation, `${summary.p}`);
  // A word that could not be read may already be in the new letters, so it is not translated.
  if (p === undefined || app.faulty === "word") {
    app.set({ relation, p: `${p ?? summary.p}` });
    return;
  }
  const { word, word2, at, from, to, why, moves, index } = settings;
  const onScreen = translated(
    { word, word2, p: `${summary.p}`, let: settings.let, relation: app.relationRead },
    relation,
  );
  app.set({ ...onScreen, p: `${p}`, ...(p === summary.p && { at, from, to, why, moves, index }) });
  // Each slide keeps its own p.
  const inLetters = (slide: Changes): Changes =>
    translated(slide, relation && app.summary.relation);
  if (settings.deck) app.set({ deck: writeLesson(readLesson(settings.deck).map(inLetters)) });
}
