/** Where the playhead is, and where it is going. */
export interface Travel {
  step: number;
  /** The steps that can be reached, which are endless in a loop. */
  first: number;
  last: number;
  /** Steps after which the frames repeat. */
  cycle: number;
  /** 1 or -1. It outlasts the movement, since readers mostly go on the way they came. */
  direction: number;
  /** Steps a millisecond. */
  speed: number;
}

/**
 * Visits the reachable steps outwards from the playhead, until `visit` returns true.
 * It takes `bias` steps ahead for each one behind.
 */
export function walkOutwards(travel: Travel, bias: number, visit: (step: number) => unknown): void {
  const { step, first, last, cycle, direction } = travel;
  const stopsAt = (offset: number): unknown => {
    const at = step + offset * direction;
    return at >= first && at <= last && visit(at);
  };
  for (let offset = 0; offset < cycle * bias; offset++) {
    if (offset < cycle && stopsAt(offset)) return;
    if (offset && !(offset % bias) && stopsAt(-offset / bias)) return;
  }
}

/**
 * Tells which steps are worth work that takes `cost` milliseconds a step. At a speed that the work cannot match, only
 * every 2nd, 4th, 8th… step is. That grid stays put as the playhead moves, so no work is thrown away.
 */
export function worthwhile({ step, first, last, speed }: Travel, cost: number): (at: number) => boolean {
  const stride = 2 ** Math.ceil(Math.log2(Math.max(1, speed * cost)));
  return (at) => !(at % stride) || at === step || at === first || at === last;
}

/** Whether the playhead will have passed a step by the time work begun now ends, `latency` milliseconds on. */
export function tooLate({ step, direction, speed }: Travel, latency: number, at: number): boolean {
  const lead = Math.floor(speed * latency);
  return lead > 0 && (at - step) * direction < lead;
}
