// The painters of one element, and the writer that they share.
import type { Styled } from "./css.js";
import type { Frame, Painter } from "./frame.js";
import type { Drawn } from "./inline.js";
import { nativePainter } from "./native/painter.js";
import { counterScrollPainter } from "./pins/counter-scroll.js";
import { pinPainter } from "./pins/painter.js";
import { pointerPainter } from "./pointer.js";
import { restPainter } from "./rest.js";
import { scriptPainter } from "./script.js";
import { adoptSheet } from "./sheet.js";
import { createWriter } from "./writer.js";

export interface Painting {
  /** Shows a frame after the scene has moved. */
  show(frame: Frame): void;
  /** Shows a frame after the plan or the author's style may have changed. `taken` is what the author has set. */
  renew(frame: Frame, taken: readonly string[]): void;
  stop(taken: readonly string[]): void;
}

/** Whether all that differs between two frames of one plan is what the browser is running by itself. */
function differsOnlyNatively(last: Frame, next: Frame): boolean {
  if (next.native.length === 0 || last.native.length === 0 || last.clicksThrough !== next.clicksThrough) return false;
  if (last.view.layout !== next.view.layout || last.view.side !== next.view.side) return false;
  for (const { property, painter, value, blends } of next.properties.values()) {
    const before = last.properties.get(property);
    if (before?.painter !== painter) return false;
    if (painter !== "native" && (blends || before.value !== value)) return false;
  }
  return true;
}

export function createPainting(element: Styled, drawn: Drawn): Painting {
  const writer = createWriter(element, drawn);
  // In order: a later one may cover a property of an earlier one.
  const painters: Painter[] = [
    scriptPainter(writer),
    nativePainter(element, writer),
    restPainter(element, writer),
    pinPainter(element, writer),
    counterScrollPainter(element, writer),
    pointerPainter(writer),
  ];
  let shown: Frame | undefined;

  function paint(frame: Frame): void {
    shown = frame;
    for (const painter of painters) painter.paint(frame);
  }

  adoptSheet(element);
  return {
    show(frame) {
      if (!shown || !differsOnlyNatively(shown, frame)) paint(frame);
    },
    renew(frame, taken) {
      writer.reconcile(taken);
      if (frame.plan.key !== shown?.plan.key) writer.release((property) => frame.properties.has(property));
      paint(frame);
    },
    stop(taken) {
      writer.reconcile(taken);
      for (const painter of painters) painter.stop?.();
      writer.release();
    },
  };
}
