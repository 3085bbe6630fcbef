export { defineAssets, type Asset, type Assets, type JsonAsset } from "./assets/define-assets.js";
export { loadAssets, type LoadAssetsOptions, type LoadedAssets } from "./assets/load-assets.js";
export { loadSprite, type LoadSpriteOptions } from "./assets/load-sprite.js";
export type { SpriteFile, SpriteFileOptions, SpriteSource } from "./assets/sprite-source.js";
export { createPanner, type Panner, type PannerOptions } from "./sprites/player/panner.js";
export { createPlayer } from "./sprites/player/player.js";
export type {
  ClipOptions,
  CustomClip,
  Player,
  PlayerControls,
  PlayerEvents,
  PlayerOptions,
  PlayerSettings,
  PlayerState,
  Renderer,
} from "./sprites/player/types.js";
export {
  canvasRenderer,
  type CanvasRenderer,
  type CanvasRendererOptions,
} from "./sprites/renderers/canvas-renderer.js";
export { domRenderer } from "./sprites/renderers/dom-renderer.js";
export { drawFrame, type DrawOptions } from "./sprites/renderers/draw-frame.js";
export { drawSheet, type DrawnSheet, type DrawSheetOptions } from "./sprites/renderers/draw-sheet.js";
export type { LoadedAtlas } from "./sprites/renderers/loaded-atlas.js";
export type { NineSliceOptions } from "./sprites/renderers/pieces.js";
export type { SequenceFit } from "./sequence/display-size.js";
export type { SequenceMetadata, SequenceStats } from "./sequence/options.js";
export { createSequence, type Sequence, type SequenceOptions } from "./sequence/sequence.js";
export type { SequenceControls } from "./sequence/engine.js";
