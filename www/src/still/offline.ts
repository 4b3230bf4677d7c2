// The entry point with which the build draws stills, in Node.

import { startSync } from "../runtime/wasm";

export { asksForMore, stillCss, stillOf } from "./still";
export { STILL } from "./takeover";

startSync();
