export { gridAtlas, type GridClip, type GridOptions } from "./atlas/grid.js";
export { loadAtlas } from "./atlas/load.js";
export type { Atlas, AtlasFrame, Clip, Insets, Rect, Sheet, Slice, SliceKey } from "./atlas/model.js";
export type {
  AtlasData,
  AtlasDraft,
  AtlasFields,
  AtlasFile,
  AtlasParser,
  DraftFrame,
  LoadAtlasOptions,
} from "./atlas/options.js";
export { readReel, type Reel, type ReelFrame } from "./atlas/reel.js";
export { sliceAt, sliceAtlas } from "./atlas/slices.js";
