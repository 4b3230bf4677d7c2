// The entry point of dist/bs-geodesic.js.

import { start } from "./wasm";

void start();
