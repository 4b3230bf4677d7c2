// An exhibit that is shown in place of the paused trace: a step's reason, or a question.

import type { Exhibit } from "../../generated/bs_geodesic.js";
import { prefersStillness } from "../controls/common/dom";

/** In milliseconds: how long the words are shown before the motion starts. */
const GLANCE = 700;

export class Interlude {
  exhibit: Exhibit | undefined;
  step = 0;
  progress = 1;

  #seconds = 0;
  #frame = 0;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Takes ownership of the exhibit, and plays one of its steps in so many seconds. */
  show(exhibit: Exhibit, step: number, seconds: number): void {
    this.drop();
    [this.exhibit, this.step, this.#seconds] = [exhibit, step, seconds];
    this.play();
  }

  play(): void {
    cancelAnimationFrame(this.#frame);
    if (!this.exhibit) return;
    const start = performance.now() + GLANCE;
    const isStill = prefersStillness() || this.#seconds === 0;
    const tick = (): void => {
      const done = isStill ? 1 : (performance.now() - start) / (1000 * this.#seconds);
      const was = this.progress;
      this.progress = Math.max(0, Math.min(1, done));
      if (done < 1) this.#frame = requestAnimationFrame(tick);
      if (this.progress !== was) this.#onChange();
    };
    this.progress = Number.NaN;
    tick();
  }

  /** Jumps to the end, so that a figure that is scrolled away does no work. */
  finish(): void {
    cancelAnimationFrame(this.#frame);
    if (!this.exhibit || this.progress === 1) return;
    this.progress = 1;
    this.#onChange();
  }

  /** Ends it without drawing anything. */
  drop(): void {
    cancelAnimationFrame(this.#frame);
    this.exhibit?.free();
    this.exhibit = undefined;
  }
}
