export { pixiRenderer, type PixiRenderer, type PixiRendererOptions } from "./sprites/pixi/pixi-renderer.js";
