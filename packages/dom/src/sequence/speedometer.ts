/** Milliseconds without a move, after which the playhead is at rest. */
const REST_MS = 100;

export interface Speedometer {
  /** 1 or -1. */
  direction: number;
  /** Steps a millisecond. */
  speed: number;
  moved(steps: number): void;
  stop(): void;
}

/** `rested` is called when movement stops. */
export function createSpeedometer(rested: () => void): Speedometer {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let since = 0;
  const meter: Speedometer = {
    direction: 1,
    speed: 0,
    moved(steps) {
      const now = performance.now();
      // A lone jump has no speed. Moves within one display frame count as a frame apart.
      if (timer) meter.speed += (Math.abs(steps) / Math.max(now - since, 8) - meter.speed) / 3;
      meter.direction = Math.sign(steps);
      since = now;
      meter.stop();
      timer = setTimeout(() => {
        timer = undefined;
        meter.speed = 0;
        rested();
      }, REST_MS);
    },
    stop: () => clearTimeout(timer),
  };
  return meter;
}
