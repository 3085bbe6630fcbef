import type { AtlasFrame } from "@scrollreel/atlas";
import { listen, observeSize } from "@scrollreel/dom/internal";
import { MAX_CANVAS_PIXELS } from "./canvas.js";
import { drawFrame } from "./draw-frame.js";
import type { Painter } from "./element-painter.js";
import type { LoadedAtlas } from "./loaded-atlas.js";
import type { NineSliceOptions } from "./pieces.js";
import { naturalSize, type BoxSize } from "./sprite-box.js";

interface Picture {
  frame: AtlasFrame;
  atlas: LoadedAtlas;
  options: NineSliceOptions;
}

/** Gives a canvas so many pixels for each unit of a size, or as many as a canvas may have. */
function resizeCanvas(canvas: HTMLCanvasElement, size: BoxSize, density: number): void {
  const highestDensity = Math.sqrt(MAX_CANVAS_PIXELS / (size.width * size.height));
  // Near the limit, rounding up could pass it.
  const round = density < highestDensity - 0.01 ? Math.round : Math.floor;
  const toPixels = (length: number): number => Math.max(1, round(length * Math.min(density, highestDensity)));
  // Setting a side allocates the canvas anew, even to the same length.
  if (canvas.width !== toPixels(size.width)) canvas.width = toPixels(size.width);
  if (canvas.height !== toPixels(size.height)) canvas.height = toPixels(size.height);
}

function wantsSharpPixels(element: Element): boolean {
  const { imageRendering } = getComputedStyle(element);
  return imageRendering === "pixelated" || imageRendering.endsWith("crisp-edges");
}

/** `sizeOnScreen` is given for a nine-slice, whose layout depends on it. Else CSS scales the frame's own pixels. */
function drawPicture(context: CanvasRenderingContext2D, picture: Picture, sizeOnScreen: BoxSize | undefined): void {
  const { canvas } = context;
  const { frame, atlas, options } = picture;
  const size = sizeOnScreen ?? naturalSize(frame, atlas);
  resizeCanvas(canvas, size, sizeOnScreen ? devicePixelRatio : atlas.scale);
  context.clearRect(0, 0, canvas.width, canvas.height);
  if (sizeOnScreen) context.imageSmoothingEnabled = !wantsSharpPixels(canvas);
  drawFrame(context, atlas, frame, {
    nineSlice: options.nineSlice,
    sliceScale: ((options.sliceScale ?? 1) * canvas.width) / size.width,
    pivot: { x: 0, y: 0 },
    width: canvas.width,
    height: canvas.height,
  });
}

/** Fills an element through a canvas, or gives nothing if the browser has no context to spare. */
export function canvasPainter(host: HTMLElement): Painter | undefined {
  const canvas = host.ownerDocument.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) return undefined;
  canvas.style.cssText = "display:block;width:100%;height:100%";
  host.append(canvas);
  let picture: Picture | undefined;
  let sizeOnScreen: BoxSize | undefined;
  let stopObserving: (() => void) | undefined;

  const repaint = (): void => {
    if (picture) drawPicture(context, picture, picture.options.nineSlice ? sizeOnScreen : undefined);
  };
  const stopListening = listen(canvas, "contextrestored", repaint);

  return {
    paint(frame, atlas, options) {
      picture = { frame, atlas, options };
      if (options.nineSlice && !stopObserving) {
        stopObserving = observeSize(canvas, ({ contentRect }) => {
          sizeOnScreen = contentRect;
          repaint();
        });
      }
      repaint();
    },
    dispose() {
      stopListening();
      stopObserving?.();
      canvas.remove();
      // Safari keeps a canvas's memory long after it has left the page.
      canvas.width = 0;
      canvas.height = 0;
    },
  };
}
