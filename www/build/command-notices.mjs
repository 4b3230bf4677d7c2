// Prints the licences of the crates in the command.
// Usage: node www/build/command-notices.mjs TARGET

import { linkedCrates, thirdPartyNotices } from "./notices.mjs";

console.log(thirdPartyNotices(linkedCrates("cli", process.argv[2])));
