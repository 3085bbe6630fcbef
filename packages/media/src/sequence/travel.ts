/** Where the playhead is, and where it is going. */
export interface Travel {
  step: number;
  /** Steps after which the frames repeat. */
  cycle: number;
  /** 1 or -1. It outlasts the movement, since readers mostly go on the way they came. */
  direction: number;
  /** Steps a millisecond. */
  speed: number;
  /** The frame at a step, or -1 where the playhead cannot go. */
  frameOf(step: number): number;
}

/**
 * Visits frames outwards from the playhead, `bias` ahead for each one behind, until `visit` returns "stop".
 * `offset` counts steps ahead, and is negative behind.
 */
export function walkOutwards(
  travel: Travel,
  bias: number,
  visit: (frame: number, offset: number) => "stop" | undefined,
): void {
  function stopsAt(offset: number): boolean {
    const frame = travel.frameOf(travel.step + offset * travel.direction);
    return frame >= 0 && visit(frame, offset) === "stop";
  }

  for (let offset = 0; offset < travel.cycle * bias; offset++) {
    if (stopsAt(offset)) return;
    const looksBehind = offset > 0 && offset % bias === 0;
    if (looksBehind && stopsAt(-offset / bias)) return;
  }
}

/**
 * Whether a step is worth work that takes `cost` milliseconds. At a speed that the work cannot match, only every 2nd,
 * 4th, 8th… step is. That grid stays put as the playhead moves, so no work is thrown away.
 */
export function worthwhile(travel: Travel, cost: number, offset: number): boolean {
  const step = travel.step + offset * travel.direction;
  const stride = 2 ** Math.ceil(Math.log2(Math.max(1, travel.speed * cost)));
  // A fling often ends on the last frame.
  const isLast = travel.frameOf(step + 1) < 0;
  return offset === 0 || step % stride === 0 || isLast;
}
