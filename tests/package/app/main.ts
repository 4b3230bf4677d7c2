import { shorten } from "bs-geodesic";

const { geodesic, length } = shorten("a^8", 2);
document.title = `${geodesic} has ${length} letters`;

// @ts-expect-error This line compiles only if the module has lost its types.
geodesic satisfies number;
