// Wakes the state when it asks to be woken. Times are in seconds.

export class Clock {
  #due: number | undefined;
  #frame = 0;
  #timer = 0;
  readonly #tick: (now: number) => void;

  constructor(tick: (now: number) => void) {
    this.#tick = tick;
  }

  /** 0 means the next frame, and `undefined` never. */
  wakeAt(due: number | undefined): void {
    if (due === this.#due) return;
    this.#due = due;
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    if (due === undefined) return;
    const ring = (milliseconds: number): void => {
      this.#due = undefined;
      // A timer can fire a little early.
      this.#tick(Math.max(due, milliseconds / 1000));
    };
    if (due === 0) this.#frame = requestAnimationFrame(ring);
    else this.#timer = setTimeout(() => ring(performance.now()), 1000 * due - performance.now());
  }
}
