/** Milliseconds without a move, after which the playhead is at rest. */
const REST_MS = 100;
/**
 * Keeps a travel's direction and speed. Call the result with the steps of each move, or with 0 to stop.
 * `rested` is called when movement ends.
 */
export function createSpeedometer(travel, rested) {
  let timer;
  let since = 0;
  return (steps) => {
    const gap = performance.now() - since;
    since += gap;
    clearTimeout(timer);
    // A lone jump has no speed. Moves within one display frame count as a frame apart.
    travel.speed = steps && gap < REST_MS ? (2 * travel.speed + Math.abs(steps) / Math.max(gap, 8)) / 3 : 0;
    travel.direction = steps < 0 ? -1 : 1;
    if (!steps) return;
    timer = setTimeout(() => {
      travel.speed = 0;
      rested();
    }, REST_MS);
  };
}
