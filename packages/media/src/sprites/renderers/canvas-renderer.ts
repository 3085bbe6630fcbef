import type { AtlasFrame } from "@scrollreel/atlas";
import { memo } from "@scrollreel/core/internal";
import { isolate, scheduleWrite, unschedule } from "@scrollreel/dom/internal";
import type { Renderer } from "../player/types.js";
import { contextOf, type Context2D } from "./canvas.js";
import { drawFrame, type DrawOptions } from "./draw-frame.js";
import type { LoadedAtlas } from "./loaded-atlas.js";

export interface CanvasRendererOptions extends DrawOptions {
  /** Sprites on one canvas are drawn from the lowest depth up, then in the order they were added. Default: 0. */
  depth?: number;
  /** `false` draws each frame over whatever is there, for a canvas that you clear yourself. Default: true. */
  clear?: boolean;
}

export interface CanvasRenderer extends Renderer<LoadedAtlas> {
  /** Changes the options given, and redraws. */
  set(options: CanvasRendererOptions): void;
  /** Repaints now. Otherwise a canvas with several sprites is repainted once in the next display frame. */
  flush(): void;
  dispose(): void;
}

interface Layer {
  options: CanvasRendererOptions;
  draw?(): void;
}

/** The sprites that share a canvas. Clearing one would erase those that it overlaps, so they are repainted together. */
interface Stage {
  layers: Set<Layer>;
  paint(): void;
  /** Paints now, or once in the next frame if several sprites may change. */
  invalidate(): void;
}

function createStage(context: Context2D): Stage {
  const layers = new Set<Layer>();
  function paint(): void {
    unschedule(paint);
    context.save();
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
    const ordered = [...layers].sort((a, b) => (a.options.depth ?? 0) - (b.options.depth ?? 0));
    for (const { draw } of ordered) if (draw) isolate(draw);
  }
  return { layers, paint, invalidate: () => (layers.size > 1 ? scheduleWrite(paint) : paint()) };
}

const stages = /* #__PURE__ */ new WeakMap<Context2D, Stage>();

/** Draws on a canvas, which any number of these may share. It never resizes the canvas. */
export function canvasRenderer(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  options: CanvasRendererOptions = {},
): CanvasRenderer {
  const context = contextOf(canvas);
  const stage = memo(stages, context, () => createStage(context));
  const layer: Layer = { options };
  const clears = (): boolean => layer.options.clear !== false;

  function show(): void {
    if (!layer.draw) return;
    stage.layers.add(layer);
    if (clears()) stage.invalidate();
    else layer.draw();
  }

  return {
    element: "ownerDocument" in canvas ? canvas : undefined,
    render(frame: AtlasFrame, atlas) {
      layer.draw = () => drawFrame(context, atlas, frame, layer.options);
      show();
    },
    set(changes) {
      layer.options = { ...layer.options, ...changes };
      show();
    },
    flush: () => (clears() ? stage.paint() : layer.draw?.()),
    dispose() {
      layer.draw = undefined;
      const wasShown = stage.layers.delete(layer);
      if (wasShown && clears()) stage.invalidate();
    },
  };
}
