/** The distinct items: both ends, then ever finer grids, so that any prefix spans the whole list. */
export function coarseToFine<Item>(items: readonly Item[]): Item[] {
  /** The largest power of two that divides the index, because those grids are what a fast scrub decodes. */
  function gridOf(index: number): number {
    const isEnd = index === 0 || index === items.length - 1;
    return isEnd ? Number.MAX_SAFE_INTEGER : index & -index;
  }

  const ranked = items.map((item, index) => ({ item, grid: gridOf(index) })).sort((a, b) => b.grid - a.grid);
  return [...new Set(ranked.map(({ item }) => item))];
}
