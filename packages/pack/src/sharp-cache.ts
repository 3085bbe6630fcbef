import sharp from "sharp";

let running = 0;
let restoreCache: () => void;

/** sharp caches by file name, so a second run would see a changed file's old pixels. Its setting is process-wide. */
export async function withoutCache<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running === 0) {
    const { memory, files, items } = sharp.cache();
    restoreCache = () => sharp.cache({ memory: memory.max, files: files.max, items: items.max });
    sharp.cache(false);
  }
  running++;
  try {
    return await work();
  } finally {
    running--;
    if (running === 0) restoreCache();
  }
}
