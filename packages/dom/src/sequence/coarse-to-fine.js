/** The distinct items: both ends, then ever finer grids, so that any prefix spans the whole list. */
export function coarseToFine(items) {
  // The largest power of two that divides the index, because those grids are what a fast scrub decodes.
  const grid = (index) => (index % (items.length - 1) ? index & -index : 2 ** 31);
  const order = [...items.keys()].sort((a, b) => grid(b) - grid(a));
  return [...new Set(order.map((index) => items[index]))];
}
