// What a call throws if the wasm module traps.

/** A panic or exhausted memory. The message must not suggest that the input was wrong. */
export class Trap extends Error {
  hint = "nothing that you typed is lost";

  constructor(cause?: unknown) {
    super("the program ran out of memory or met a fault of its own, and has started again", {
      cause,
    });
  }
}
