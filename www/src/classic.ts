// The entry point of dist/bs-geodesic.js.

import { defineElement } from "./element/element";
import { findChapter } from "./page/chapter";

defineElement();
// notes.html has no whole page to do this for it.
if (typeof document !== "undefined") findChapter();
