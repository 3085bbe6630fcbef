export { defineAssets } from "#dom/assets/define-assets.js";
export { loadAssets } from "#dom/assets/load-assets.js";
export type { SpriteControls, SpriteElement } from "./sprite/controls.js";
export type { SpriteProps } from "./sprite/props.js";
export { Sprite } from "./sprite/sprite.js";
export { useAssets, type AssetsState } from "./sprite/use-assets.js";
