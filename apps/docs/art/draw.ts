// Draws every film on a few threads, and packs each. Arguments: a scratch folder, and the folder to publish in.
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { pack } from "scrollreel-pack";
import sharp from "sharp";
import { createCamera } from "./camera.js";
import { films } from "./films.js";

interface Share {
  scratch: string;
  thread: number;
  threads: number;
}

async function drawShare({ scratch, thread, threads }: Share): Promise<void> {
  for (const [name, { width, height, clips }] of Object.entries(films)) {
    const draw = createCamera(width, height);
    for (const [clip, [frames, shot]] of Object.entries(clips)) {
      const folder = join(scratch, name, clip);
      mkdirSync(folder, { recursive: true });
      for (let frame = thread; frame < frames; frame += threads) {
        await sharp(draw(shot(frame / (frames - 1 || 1))), { raw: { width, height, channels: 4 } })
          .png({ compressionLevel: 1 })
          .toFile(join(folder, `${clip}-${frame}.png`));
      }
    }
  }
}

if (isMainThread) {
  const [scratch, out] = process.argv.slice(2);
  const threads = Math.min(availableParallelism(), 6);
  const start = (thread: number): Worker =>
    new Worker(new URL(import.meta.url), { workerData: { scratch, thread, threads } satisfies Share });
  await Promise.all(Array.from({ length: threads }, (_, thread) => once(start(thread), "exit")));
  for (const [name, film] of Object.entries(films)) {
    const inputs = Object.keys(film.clips).map((clip) => join(scratch, name, clip));
    await pack({ ...film.pack, inputs, out: join(out, name) });
  }
} else {
  await drawShare(workerData);
}
