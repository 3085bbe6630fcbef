import { availableParallelism } from "node:os";

/** Pixels that may be in work at once, so that many cores and huge frames do not exhaust memory together. */
const pixelBudget = 2 ** 28;

/** How many images of this size to work on at once. The one more than the cores covers waits for the disk. */
export function workersFor(pixels: number): number {
  return Math.max(1, Math.min(availableParallelism() + 1, Math.floor(pixelBudget / pixels)));
}

/** A generator answers calls that overlap in turn, so that workers can share it. */
async function* queueOf<Item>(items: Iterable<Item> | AsyncIterable<Item>): AsyncGenerator<Item, void> {
  yield* items;
}

/**
 * Maps items in parallel, keeping their order, and takes the next only when a worker is free. After a failure it waits
 * for the work in hand, so that nothing still writes during the clean-up, and throws the earliest item's error.
 */
export async function mapPool<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  workers: number,
  signal: AbortSignal | undefined,
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const queue = queueOf(items);
  const results: Result[] = [];
  const failures: { index: number; error: unknown }[] = [];
  let taken = 0;
  const worker = async (): Promise<void> => {
    while (!failures.length && !signal?.aborted) {
      const index = taken;
      taken++;
      try {
        const next = await queue.next();
        if (next.done) return;
        results[index] = await work(next.value, index);
      } catch (error) {
        failures.push({ index, error });
      }
    }
  };
  await Promise.all(Array.from({ length: workers }, worker));
  await queue.return();
  signal?.throwIfAborted();
  const [earliest] = failures.sort((a, b) => a.index - b.index);
  if (earliest) throw earliest.error;
  return results;
}
