import type { Layout } from "../../scroll/layout.js";
import type { Painter } from "../frame.js";
import type { Writer } from "../writer.js";
import { effectsKey, effectsOf } from "./effects.js";

/** The native driver: it keeps the right effects running on the scroll timeline, and the browser does the rest. */
export function nativePainter(element: Element, writer: Writer): Painter {
  let running: { layout: Layout; key: string; animations: Animation[] } | undefined;

  function stop(): void {
    for (const animation of running?.animations ?? []) animation.cancel();
    running = undefined;
  }

  return {
    paint(frame) {
      const { layout, side } = frame.view;
      const key = effectsKey(frame);
      if (!layout || !key) return stop();
      if (running?.layout === layout && running.key === key) return;
      stop();
      running = { layout, key, animations: effectsOf(frame, layout).map((start) => start(element)) };
      if (side !== "within") return;
      // An effect may take a frame to start, so on screen its value is written beneath it.
      for (const { property, painter, value } of frame.properties.values()) {
        if (painter === "native") writer.writeBeneath(property, value);
      }
    },
    stop,
  };
}
