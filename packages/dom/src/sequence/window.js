/**
 * Visits frames outwards from the playhead, `bias` ahead for each one behind, until `visit` returns true.
 * `offset` counts steps ahead, and is negative behind.
 */
export function walkOutwards(travel, bias, visit) {
  const stopsAt = (offset) => {
    const frame = travel.frameOf(travel.step + offset * travel.direction);
    return frame >= 0 && visit(frame, offset);
  };
  for (let offset = 0; offset < travel.cycle * bias; offset++) {
    if (stopsAt(offset) || (offset && !(offset % bias) && stopsAt(-offset / bias))) return;
  }
}
/**
 * Whether a step is worth work that takes `cost` milliseconds. At a speed that the work cannot match, only every 2nd,
 * 4th, 8th… step is. That grid stays put as the playhead moves, so no work is thrown away.
 */
export function worthwhile(travel, cost, offset) {
  const step = travel.step + offset * travel.direction;
  const stride = 2 ** Math.ceil(Math.log2(Math.max(1, travel.speed * cost)));
  // A fling often ends on the last frame.
  return !offset || !(step % stride) || travel.frameOf(step + 1) < 0;
}
