// An exhibit that is shown in place of the paused trace: a step's reason, or a question.

import type { Beat, Exhibit } from "../../generated/bs_geodesic.js";
import { prefersStillness } from "../controls/common/dom";
import { type Audience, Player } from "./player";

export class Interlude {
  exhibit: Exhibit | undefined;
  step = 0;
  beats: Beat[] = [];

  /** It plays the beats as its only step, number 1, so its position is their progress. */
  #player: Player | undefined;
  readonly #audience: Omit<Audience, "beatsOf">;

  constructor(audience: Omit<Audience, "beatsOf">) {
    this.#audience = audience;
  }

  get progress(): number {
    return this.#player?.position ?? 1;
  }

  /** An index in `beats`. */
  get beat(): number {
    return this.#player?.beat ?? 0;
  }

  /**
   * Takes ownership of the exhibit, and shows the end of one of its steps. `isRead` says whether
   * the words are on the screen, and so need time.
   */
  show(exhibit: Exhibit, step: number, beats: Beat[], isRead: boolean): void {
    this.drop();
    [this.exhibit, this.step, this.beats] = [exhibit, step, beats];
    this.#player = new Player({ ...this.#audience, beatsOf: () => beats });
    Object.assign(this.#player, { first: 1, last: 1, slowStep: 1, isRead });
    this.finish();
  }

  /** Plays every beat from the start, as Play would. */
  play(): void {
    // With no motion to see and no words to read, only the end is worth showing.
    if (prefersStillness() && !this.#player?.isRead) this.finish();
    else this.#player?.replay();
  }

  /** Plays the first beat after only a glance at its words. */
  playPromptly(): void {
    this.#player?.seek(0);
    this.#player?.advance(1);
  }

  /** Goes one beat on or back, and stops playing. Returns false if there is no such beat. */
  advance(by: 1 | -1): boolean {
    const player = this.#player;
    if (!player) return false;
    if (this.beats[this.beat + by]) return player.advance(by);
    // The timer may have just brought the last beat, and the press must not skip its motion.
    const isUnfinished = by > 0 && player.isPlaying;
    if (isUnfinished) player.settle();
    return isUnfinished;
  }

  /** Jumps to the end of the last beat, for a figure that is printed or scrolled away. */
  finish(): void {
    this.#player?.seek(1);
  }

  /** Ends it without drawing anything. */
  drop(): void {
    this.#player?.dispose();
    this.exhibit?.free();
    [this.#player, this.exhibit, this.beats] = [undefined, undefined, []];
  }
}
