export type { SpriteControls, SpriteElement } from "./sprite/controls.js";
export type { SpriteProps } from "./sprite/props.js";
export { Sprite } from "./sprite/sprite.js";
