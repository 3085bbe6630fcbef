export { defineAssets, type Asset, type Assets, type JsonAsset } from "./assets/define-assets.js";
export { loadAssets, type LoadAssetsOptions, type LoadedAssets } from "./assets/load-assets.js";
export { loadSprite, type LoadSpriteOptions } from "./assets/load-sprite.js";
export type { SpriteFile, SpriteFileOptions, SpriteSource } from "./assets/sprite-source.js";
export { pageClock } from "./page-clock.js";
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
export type { NineSliceOptions } from "./renderers/pieces.js";
export type { CrossingCallbacks, ScrollDirection } from "./scroll/crossings.js";
export type { Offset, SceneOptions, ScrollOptions } from "./scroll/options.js";
export { animate, scrollScene, scrollStory, type ScrollScene, type ScrollStory } from "./scroll/public.js";
export type { StoryOptions } from "./scroll/story.js";
export type { SequenceFit } from "./sequence/display-size.js";
export type { SequenceMetadata, SequenceOptions, SequenceStats } from "./sequence/options.js";
export { createSequence, type Sequence, type SequenceControls } from "./sequence/sequence.js";
