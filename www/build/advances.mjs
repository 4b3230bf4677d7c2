// Renews the table from which pictures measure their text. Run from the top of the checkout.

import { writeFile } from "node:fs/promises";
import { advances } from "./fonts.mjs";

await writeFile("src/scene/advances.rs", await advances());
