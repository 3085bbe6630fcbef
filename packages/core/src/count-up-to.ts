/** How many of some ascending numbers are no more than `limit`, by binary search. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let least = 0;
  let most = ascending.length;
  while (least < most) {
    const middle = Math.floor((least + most) / 2);
    const value = ascending[middle];
    if (value !== undefined && value <= limit) least = middle + 1;
    else most = middle;
  }
  return least;
}
