// The browser measures text on screen, after every ancestor's transform and zoom. This undoes those.
import type { Box } from "./box.js";
import { PART_TAG } from "./styles.js";

export type ToBox = (rect: DOMRectReadOnly) => Box;

const PROBE_DISTANCE = 100;
/** Below this, as at scale 0 or near a turn of 45°, rectangles on screen no longer tell the size of what they bound. */
const LEAST_DETERMINANT = 1e-3;

/** Three points of the overlay. Where they are on screen tells its transform. */
export interface Probes {
  origin: Element;
  across: Element;
  down: Element;
}

export function createProbes(page: Document): Probes {
  function probeAt(left: number, top: number): Element {
    const probe = page.createElement(PART_TAG);
    probe.style.cssText = `left:${left}px;top:${top}px`;
    return probe;
  }
  return { origin: probeAt(0, 0), across: probeAt(PROBE_DISTANCE, 0), down: probeAt(0, PROBE_DISTANCE) };
}

function screenMatrixOf(probes: Probes): DOMMatrix {
  const origin = probes.origin.getBoundingClientRect();
  function axisTo(probe: Element): number[] {
    const { x, y } = probe.getBoundingClientRect();
    return [(x - origin.x) / PROBE_DISTANCE, (y - origin.y) / PROBE_DISTANCE];
  }
  return new DOMMatrix([...axisTo(probes.across), ...axisTo(probes.down), origin.x, origin.y]);
}

/** Turns rectangles on screen into boxes of the overlay. Nothing if it is not rendered, or cannot be measured now. */
export function coordinatesOf(probes: Probes): ToBox | undefined {
  const matrix = screenMatrixOf(probes);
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
