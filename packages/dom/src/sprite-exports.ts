export { defineAssets, type Asset, type Assets, type JsonAsset } from "./assets/define-assets.js";
export { loadAssets, type LoadAssetsOptions, type LoadedAssets } from "./assets/load-assets.js";
export { loadSprite, type LoadSpriteOptions } from "./assets/load-sprite.js";
export type { SpriteFile, SpriteFileOptions, SpriteSource } from "./assets/sprite-source.js";
export { createPanner, type Panner, type PannerOptions } from "./player/panner.js";
export { createPlayer } from "./player/player.js";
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
} from "./player/types.js";
export { canvasRenderer, type CanvasRenderer, type CanvasRendererOptions } from "./renderers/canvas-renderer.js";
export { domRenderer } from "./renderers/dom-renderer.js";
export { drawFrame, type DrawOptions } from "./renderers/draw-frame.js";
export { drawSheet, type DrawnSheet, type DrawSheetOptions } from "./renderers/draw-sheet.js";
export type { LoadedAtlas } from "./renderers/loaded-atlas.js";
export type { SliceOptions } from "./renderers/pieces.js";
