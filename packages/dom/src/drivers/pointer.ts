import type { Painter } from "./frame.js";
import type { Writer } from "./writer.js";

/** Lets clicks through an element that has faded, to the one that shows. */
export function pointerPainter(writer: Writer): Painter {
  return {
    paint(frame) {
      if (frame.properties.has("pointerEvents")) return;
      writer.writeBeneath("pointerEvents", frame.clicksThrough ? "none" : undefined);
    },
  };
}
