// The browser measures text on screen, after every ancestor's transform and zoom. This undoes those.
import type { Box } from "./box.js";
import { PART_TAG } from "./styles.js";

export type ToBox = (rect: DOMRectReadOnly) => Box;

const PROBE_DISTANCE = 100;
/** Below this, as at scale 0 or near a turn of 45°, rectangles on screen no longer tell the size of what they bound. */
const LEAST_DETERMINANT = 1e-3;

/** The overlay's transform, from where three of its points are on screen. */
function screenMatrixOf(overlay: HTMLElement): DOMMatrix {
  const probe = overlay.ownerDocument.createElement(PART_TAG);
  function locate(left: number, top: number): DOMRect {
    probe.style.cssText = `left:${left}px;top:${top}px`;
    return probe.getBoundingClientRect();
  }

  overlay.append(probe);
  const origin = locate(0, 0);
  const across = locate(PROBE_DISTANCE, 0);
  const down = locate(0, PROBE_DISTANCE);
  probe.remove();
  const axisTo = ({ x, y }: DOMRect): number[] => [(x - origin.x) / PROBE_DISTANCE, (y - origin.y) / PROBE_DISTANCE];
  return new DOMMatrix([...axisTo(across), ...axisTo(down), origin.x, origin.y]);
}

/** Turns rectangles on screen into boxes of the overlay. Nothing if it is not rendered, or cannot be measured now. */
export function coordinatesOf(overlay: HTMLElement): ToBox | undefined {
  const matrix = screenMatrixOf(overlay);
  // A box of w × h is bounded on screen by (a·w + c·h) × (b·w + d·h), which is solved for w and h below.
  const a = Math.abs(matrix.a);
  const b = Math.abs(matrix.b);
  const c = Math.abs(matrix.c);
  const d = Math.abs(matrix.d);
  const determinant = a * d - b * c;
  if (Math.abs(determinant) < LEAST_DETERMINANT) return undefined;
  const inverse = matrix.inverse();

  return (rect) => {
    const centre = inverse.transformPoint({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
    const width = (d * rect.width - c * rect.height) / determinant;
    const height = (a * rect.height - b * rect.width) / determinant;
    const left = centre.x - width / 2;
    const top = centre.y - height / 2;
    return { left, top, right: left + width, bottom: top + height };
  };
}
