import type { Painter } from "./frame.js";
import type { Writer } from "./writer.js";

/** The script driver: it writes each value on each frame. */
export function scriptPainter(writer: Writer): Painter {
  return {
    paint({ properties }) {
      for (const { property, painter, value, blends } of properties.values()) {
        if (painter !== "script") continue;
        if (blends) writer.blend(property, blends);
        else writer.write(property, value);
      }
    },
  };
}
