export type { PackFormat, PackLayout, PackOptions, PackProgress, PackResult } from "./options.js";
export { pack } from "./pack.js";
