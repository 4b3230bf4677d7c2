// How long a caption is left to be read. Play and the GIF share this.

import type { Beat } from "../../generated/bs_geodesic.js";

/** In seconds. */
const TIME_PER_WORD = 0.25;
const LEAST_REST = 0.4;
/** The share of the reading time that passes before anything moves. */
const READ_FIRST = 0.75;
/** Each repeat in a row takes this share of the last one's time, down to `QUICKEST`. */
const QUICKENING = 0.88;
const QUICKEST = 0.3;

/** The seconds of one beat: still, moving, and still again. */
export interface Timing {
  before: number;
  motion: number;
  after: number;
}

export function timeToRead({ headline, body }: Beat): number {
  return `${headline.plain} ${body.plain}`.split(/\s+/).length * TIME_PER_WORD;
}

/** Remembers which captions have been shown. Two that differ only in their formulas count as one. */
export class Reader {
  #seen = new Set<string>();
  #haste = 1;

  isNews(beat: Beat): boolean {
    return !this.#seen.has(wording(beat));
  }

  read(beat: Beat): Timing {
    const isNews = this.isNews(beat);
    this.#seen.add(wording(beat));
    this.#haste = isNews ? 1 : Math.max(QUICKEST, this.#haste * QUICKENING);
    const time = isNews ? timeToRead(beat) : 0;
    const [before, motion] = [time * READ_FIRST, beat.seconds * this.#haste];
    return { before, motion, after: Math.max(LEAST_REST * this.#haste, time - before - motion) };
  }
}

function wording({ headline, body }: Beat): string {
  const prose = [...headline.spans, ...body.spans].filter(({ face }) => face === "prose");
  // Dropping each s also drops plurals.
  return prose.map(({ text }) => text.replace(/[^a-rt-z]/gi, "")).join("");
}
