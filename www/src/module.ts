// The entry point of dist/bs-geodesic.mjs: the answers anywhere, and the element in a browser.

import { defineElement } from "./element/element";
import { startSync } from "./runtime/wasm";

export * from "./api";
export type { BsGeodesicElement, StepChange } from "./element/element";

try {
  startSync();
} catch (error) {
  // Where WebAssembly is blocked, the element must still be defined in order to say so.
  if (typeof document === "undefined") throw error;
}
defineElement();
