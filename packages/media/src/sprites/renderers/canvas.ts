import { fail } from "@scrollreel/core/internal";

export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** The largest canvas that Safari on iOS will draw. */
export const MAX_CANVAS_PIXELS = 16_777_216;

export function contextOf(canvas: HTMLCanvasElement | OffscreenCanvas): Context2D {
  const context = canvas?.getContext?.("2d") as Context2D | null;
  return context ?? fail("there is no 2D context. Pass a canvas that is not used for WebGL, of a size that fits.");
}

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), { width, height });
}
