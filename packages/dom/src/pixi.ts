export { pixiRenderer, type PixiRenderer, type PixiRendererOptions } from "./pixi/pixi-renderer.js";
