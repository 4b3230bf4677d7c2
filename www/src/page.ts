// The entry point of the script inside dist/index.html.

import "./classic";
