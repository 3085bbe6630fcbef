/** Bytes of one data file. A 100,000-frame TexturePacker file is about 25 MB. */
export const maxBytes = 32 * 1024 * 1024;
/** Levels of JSON or XML nesting. Real files use fewer than 10. */
export const maxDepth = 64;
/** Frames in an atlas, across all its pages. */
export const maxFrames = 100_000;
/** Entries in all clips together. A few bytes of tag can stand for every frame, so file size does not bound this. */
export const maxClipEntries = 1_000_000;
/** Data files in a multipack. */
export const maxPages = 256;
/** Comparisons of Aseprite's frames with its tags or slice keys, which each meet every frame. */
export const maxComparisons = 100_000_000;
