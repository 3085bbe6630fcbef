/** NaN becomes `min`, so that a broken input cannot reach an index or a style. */
export function clamp(value: number, min = 0, max = 1): number {
  if (value > min) return value < max ? value : max;
  return min;
}
