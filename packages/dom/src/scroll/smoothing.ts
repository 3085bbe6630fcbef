/** Smoothing counts one display frame for its first step, however long the page stood still before. */
const FRAME_MS = 16;
/** A smaller lag is made up at once. */
const SETTLED = 0.1;

/** A value that trails its target. */
export interface Smoother {
  /** Moves on by the time since the last step. The result equals `target` once it has caught up. */
  step(target: number): number;
  /** Makes the next step arrive at once. */
  reset(): void;
}

/** `lagMs` is the time in which it makes up 63% of the distance, at any frame rate. */
export function createSmoother(lagMs: number): Smoother {
  let value: number | undefined;
  let steppedAt: number | undefined;
  return {
    step(target) {
      const now = performance.now();
      const elapsed = steppedAt === undefined ? FRAME_MS : now - steppedAt;
      const lag = ((value ?? target) - target) * Math.exp(-elapsed / lagMs);
      const settled = Math.abs(lag) < SETTLED;
      value = settled ? target : target + lag;
      steppedAt = settled ? undefined : now;
      return value;
    },
    reset() {
      value = undefined;
    },
  };
}
