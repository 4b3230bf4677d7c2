// What the wasm module throws.

import type { FaultDetails } from "../../generated/bs_geodesic.js";

/** Something wrong with the input. The text as typed and the last picture both stay. */
export type Fault = Error & FaultDetails;

/** A panic or exhausted memory. The message must not suggest that the input was wrong. */
export class Trap extends Error {
  hint = "nothing that you typed is lost";

  constructor(cause?: unknown) {
    super("the program ran out of memory or met a fault of its own, and has started again", {
      cause,
    });
  }
}
