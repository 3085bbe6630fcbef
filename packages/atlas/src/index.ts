export { gridAtlas } from "./grid/grid-atlas.js";
export type { GridClip, GridOptions } from "./grid/options.js";
export { loadAtlas } from "./load.js";
export type { Atlas, AtlasFrame, Clip, Insets, Rect, Sheet, Slice, SliceKey } from "./model.js";
export type {
  AtlasData,
  AtlasDraft,
  AtlasFields,
  AtlasFile,
  AtlasParser,
  DraftFrame,
  LoadAtlasOptions,
} from "./options.js";
export type { Reel, ReelFrame, VideoReel } from "./reel/format.js";
export { readReel } from "./reel/read.js";
export { sliceAt, sliceAtlas } from "./slices.js";
