// The entry point of dist/bs-geodesic.mjs.

export { start } from "./wasm";
