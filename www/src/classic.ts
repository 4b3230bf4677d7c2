// The entry point of dist/bs-geodesic.js.

import { defineElement } from "./element/element";

defineElement();
