// What the other packages need of this one, beyond its public index. Users cannot import it.
export { checkSheet } from "./check.js";
export { openFile } from "./file.js";
export { fieldAt } from "./formats/foreign.js";
export { maxFrames } from "./limits.js";
export { parseReel } from "./reel/parse.js";
export { readPackedVideo } from "./reel/read.js";
export type { PackedVideo } from "./reel/video.js";
export { resolveUrl } from "./resolve-url.js";
