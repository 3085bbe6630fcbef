import { MAX_CANVAS_PIXELS } from "./canvas.js";
import { drawFrame } from "./draw-frame.js";
import type { Painter } from "./element-painter.js";

/**
 * Fills an element through a canvas, or gives nothing if the browser has no context to spare. The canvas has the frame's own
 * pixels and CSS scales it, except for a nine-slice, whose layout depends on the size on screen.
 */
export function canvasPainter(host: HTMLElement): Painter | undefined {
  const canvas = host.ownerDocument.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) return;
  host.appendChild(canvas).style.cssText = "display:block;width:100%;height:100%";
  let last: Parameters<Painter["paint"]> | undefined;
  let shown: DOMRectReadOnly | undefined;
  let observer: ResizeObserver | undefined;
  const repaint = (): void => last && paint(...last);

  const paint: Painter["paint"] = (frame, atlas, options) => {
    last = [frame, atlas, options];
    if (options.nineSlice && !observer) {
      observer = new ResizeObserver((entries) => {
        shown = entries.at(-1)!.contentRect;
        repaint();
      });
      observer.observe(canvas);
    }
    const box = options.nineSlice ? shown : undefined;
    const width = box?.width ?? frame.sourceWidth / atlas.scale;
    const height = box?.height ?? frame.sourceHeight / atlas.scale;
    const wanted = box ? devicePixelRatio : atlas.scale;
    const most = Math.sqrt(MAX_CANVAS_PIXELS / (width * height));
    const pixels = (length: number): number =>
      Math.max(1, wanted < most - 0.01 ? Math.round(length * wanted) : Math.floor(length * Math.min(wanted, most)));
    if (canvas.width !== pixels(width)) canvas.width = pixels(width);
    if (canvas.height !== pixels(height)) canvas.height = pixels(height);
    context.clearRect(0, 0, canvas.width, canvas.height);
    if (box) context.imageSmoothingEnabled = !/pixelated|crisp/.test(getComputedStyle(canvas).imageRendering);
    drawFrame(context, atlas, frame, {
      nineSlice: options.nineSlice,
      sliceScale: ((options.sliceScale ?? 1) * canvas.width) / width,
      pivot: { x: 0, y: 0 },
      width: canvas.width,
      height: canvas.height,
    });
  };

  canvas.addEventListener("contextrestored", repaint);
  return {
    paint,
    dispose() {
      canvas.removeEventListener("contextrestored", repaint);
      canvas.remove();
      observer?.disconnect();
      // Safari keeps a canvas's memory long after it has left the page.
      canvas.width = canvas.height = 0;
    },
  };
}
