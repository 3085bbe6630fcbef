import { resolve } from "node:path";
import type { Reel } from "scrollreel/core";
import sharp from "sharp";
import { findInputs } from "./input/find.js";
import { framesOf } from "./input/frames.js";
import { probeInputs } from "./input/probe.js";
import { createJob, type Job } from "./job.js";
import { chooseLayout } from "./layout/choose.js";
import { laySequence } from "./layout/sequence.js";
import { laySheets } from "./layout/sheet.js";
import type { PackOptions, PackResult } from "./options.js";
import { createEncoder } from "./output/encoder.js";
import { filesOf, generator, reelName } from "./output/ownership.js";
import { reelText, withRate } from "./output/reel.js";
import { openStage, type Stage } from "./output/stage.js";
import { texturePackerFiles } from "./output/texture-packer.js";
import type { Group } from "./input/source.js";

let running = 0;
let restoreCache: () => void;

/** sharp caches by file name, so a second run would see a changed file's old pixels. Its setting is process-wide. */
async function withoutCache<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!running++) {
    const { memory, files, items } = sharp.cache();
    restoreCache = () => sharp.cache({ memory: memory.max, files: files.max, items: items.max });
    sharp.cache(false);
  }
  try {
    return await work();
  } finally {
    if (!--running) restoreCache();
  }
}

async function build(job: Job, groups: readonly Group[], stage: Stage): Promise<PackResult> {
  stage.claim(reelName);
  const frames = framesOf(groups, stage.scratch);
  const { layout, reason } = chooseLayout(job, frames);
  const encoder = createEncoder(job, layout);
  const { reel: laid, ...sizes } = await (layout === "sheet" ? laySheets : laySequence)({
    job,
    frames,
    encoder,
    stage,
  });
  const reel: Reel = withRate(
    { format: "scrollreel", version: 1, generator, layout, ...laid, clips: frames.clips },
    job.fps,
  );

  if (layout === "sheet" && job.texturePacker) {
    const pages = texturePackerFiles(reel);
    reel.extras = [...pages.keys()];
    for (const [name, page] of pages) await stage.write(name, page);
  }
  const text = reelText(reel);
  await stage.write(reelName, text);
  job.signal?.throwIfAborted();
  // The reel goes last, so that whichever one a visitor gets, its images are there.
  const files = [...filesOf(reel), reelName];
  stage.commit(files);

  return {
    ...sizes,
    reel: resolve(job.out, reelName),
    layout,
    reason,
    format: encoder.format,
    frames: reel.frames.length,
    clips: frames.clips.map(({ name }) => name),
    files,
    poster: reel.poster,
    downloadBytes: sizes.downloadBytes + Buffer.byteLength(text),
    warnings: job.warnings,
  };
}

/** Packs frames into images and a `reel.json`. If it fails or is stopped, `out` stays as it was. */
export async function pack(options: PackOptions): Promise<PackResult> {
  const job = createJob(options);
  return withoutCache(async () => {
    const listings = findInputs(job);
    const groups = await probeInputs(listings, job);
    const inputs = listings.flatMap(({ files }) => files);
    const stage = openStage(job.out, inputs, job.warn);
    try {
      return await build(job, groups, stage);
    } finally {
      stage.discard();
    }
  });
}
