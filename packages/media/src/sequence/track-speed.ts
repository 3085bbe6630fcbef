import type { Travel } from "./travel.js";

/** Milliseconds without a move, after which the playhead is at rest. */
const REST_MS = 100;
/** Moves that come closer together than this count as one display frame apart. */
const DISPLAY_FRAME_MS = 8;

export interface SpeedTracker {
  /** Notes a move by some steps, which are negative backwards. */
  moved(steps: number): void;
  /** Comes to rest, facing forward. */
  reset(): void;
}

/** Keeps a travel's direction and speed. `onRest` is called when movement ends. */
export function trackSpeed(travel: Travel, onRest: () => void): SpeedTracker {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastMove = -Infinity;

  function rest(): void {
    travel.speed = 0;
    onRest();
  }

  return {
    moved(steps) {
      const now = performance.now();
      const gap = now - lastMove;
      lastMove = now;
      const latest = Math.abs(steps) / Math.max(gap, DISPLAY_FRAME_MS);
      // A lone jump has no speed.
      travel.speed = gap < REST_MS ? (2 * travel.speed + latest) / 3 : 0;
      travel.direction = Math.sign(steps);
      clearTimeout(timer);
      timer = setTimeout(rest, REST_MS);
    },
    reset() {
      clearTimeout(timer);
      travel.speed = 0;
      travel.direction = 1;
    },
  };
}
