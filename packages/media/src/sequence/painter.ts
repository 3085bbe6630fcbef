import type { DecodedFrame, FrameSource, SourceHost } from "./frame-source.js";
import { walkOutwards } from "./travel.js";

export interface Painter {
  /** The frame on the canvas, or -1. */
  shown(): number;
  /** Draws the decoded frame that is nearest to the playhead. `timed` tells that the clock moves the playhead. */
  paintNearest(timed: boolean): void;
}

/** Makes the canvas exactly one frame. CSS `object-fit` then places it in its box, at no cost to the main thread. */
function paint(context: CanvasRenderingContext2D, frame: DecodedFrame): void {
  const { canvas } = context;
  const { width, height } = frame.size;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  context.resetTransform();
  if (!frame.opaque) context.clearRect(0, 0, width, height);
  frame.draw(context);
}

export function createPainter(context: CanvasRenderingContext2D, source: FrameSource, host: SourceHost): Painter {
  let shown = -1;
  let painted: DecodedFrame | undefined;

  // A phone may take a background tab's canvas away, and give it back blank.
  function repaint(): void {
    painted = undefined;
    host.changed();
  }
  context.canvas.addEventListener("contextrestored", repaint, { signal: host.signal });

  return {
    shown: () => shown,
    paintNearest(timed) {
      // The clock waits for its first frame, so a stand-in would only flash before it.
      const exactOnly = timed && shown < 0;
      walkOutwards(host.travel, 1, (frame) => {
        const decoded = source.decoded(frame);
        // The canvas keeps its picture, so the frame on show stands in as well as any that is decoded.
        if (!decoded) return frame === shown || exactOnly ? "stop" : undefined;
        if (decoded !== painted) paint(context, decoded);
        painted = decoded;
        shown = frame;
        return "stop";
      });
    },
  };
}
