/** Every index below `count` once: both ends, then ever finer grids, so that any prefix spans the whole range. */
export function coarseToFine(count: number): number[] {
  const order = new Set(count ? [0, count - 1] : []);
  // Powers of two, because those are the frames that a fast scrub decodes.
  for (let gap = 2 ** Math.floor(Math.log2(count)); gap >= 1; gap /= 2) {
    for (let index = gap; index < count; index += 2 * gap) order.add(index);
  }
  return [...order];
}
