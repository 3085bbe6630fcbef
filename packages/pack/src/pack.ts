import { resolve } from "node:path";
import { findInputs } from "./input/find.js";
import { framesOf } from "./input/frames.js";
import { probeInputs } from "./input/probe.js";
import type { Group } from "./input/source.js";
import { createJob, type Job } from "./job.js";
import { chooseLayout } from "./layout/choose.js";
import { packSequence } from "./layout/sequence.js";
import { packSheets } from "./layout/sheet.js";
import { packVideo } from "./layout/video.js";
import type { PackOptions, PackResult } from "./options.js";
import { createEncoder } from "./output/encoder.js";
import { filesOf, reelName } from "./output/ownership.js";
import { reelText } from "./output/reel.js";
import { openStage, type Stage } from "./output/stage.js";
import { withoutCache } from "./sharp-cache.js";

const layouts = { sheet: packSheets, sequence: packSequence, video: packVideo };

async function build(job: Job, groups: readonly Group[], stage: Stage): Promise<PackResult> {
  stage.claim(reelName);
  const frames = framesOf(groups, stage.scratch);
  const { layout, reason } = chooseLayout(job, frames);
  const encoder = createEncoder(job, layout);
  const { reel, ...sizes } = await layouts[layout]({ job, frames, encoder, stage });

  const text = reelText(reel);
  await stage.write(reelName, text);
  job.signal?.throwIfAborted();
  // The reel goes last, so that whichever one a visitor gets, its files are there.
  const files = [...filesOf(reel), reelName];
  stage.commit(files);

  return {
    ...sizes,
    reel: resolve(job.out, reelName),
    layout,
    reason,
    format: encoder.format,
    clips: frames.clips.map(({ name }) => name),
    files,
    poster: reel.poster,
    downloadBytes: sizes.downloadBytes + Buffer.byteLength(text),
    warnings: job.warnings,
  };
}

/** Packs frames into images or a video, and a `reel.json`. If it fails or is stopped, `out` stays as it was. */
export async function pack(options: PackOptions): Promise<PackResult> {
  const job = await createJob(options);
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
