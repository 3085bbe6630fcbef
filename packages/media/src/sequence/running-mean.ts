/** Takes one more timing into a running mean. One stall, such as a worker's start, moves it only a little. */
export function runningMean(mean: number, timing: number): number {
  return mean + (Math.min(timing, 3 * mean) - mean) / 8;
}
