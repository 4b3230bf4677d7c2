// Steps, or a whole lesson, as a Beamer document.

import { Beamer } from "../../generated/bs_geodesic.js";
import { App } from "../element/app";
import { settingsOfSlide } from "../lesson/slides";
import type { Settings } from "../settings/common";
import { readLesson } from "../settings/lesson";

/** A section for each slide, and a frame for each of its steps. `warn` hears of anything left out. */
export function lessonAsBeamer(settings: Settings, warn: (warning: string) => void): string {
  return asBeamer((beamer) => {
    for (const [index, { title }] of readLesson(settings.deck).entries()) {
      const app = new App(settingsOfSlide(settings, index));
      try {
        app.set(app.settings);
        if (app.fault) throw new Error(`in slide ${index + 1}, ${app.fault.message}`);
        const { exhibit, step } = app.shown;
        beamer.section(title ?? "");
        const add = app.picture.scene.addFrames.bind(app.picture.scene, beamer);
        add(exhibit, step, step);
        if (app.hasSteps && app.player.step < app.player.last)
          add(app.exhibit, app.player.step + 1, app.player.last);
      } finally {
        app.dispose();
      }
    }
    const dropped = [...beamer.droppedCharacters()].join(" ");
    if (dropped)
      warn(`LaTeX cannot set these characters, so the titles leave them out: ${dropped}`);
  });
}

export function asBeamer(fill: (beamer: Beamer) => void): string {
  const beamer = new Beamer();
  try {
    fill(beamer);
    return beamer.document();
  } finally {
    beamer.free();
  }
}
