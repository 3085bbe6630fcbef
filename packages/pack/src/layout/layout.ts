import type { Reel, VideoReel } from "@scrollreel/atlas";
import type { Frames } from "../input/frames.js";
import type { Job } from "../job.js";
import type { PackResult } from "../options.js";
import type { Encoder } from "../output/encoder.js";
import type { Stage } from "../output/stage.js";

export interface Work {
  job: Job;
  frames: Frames;
  encoder: Encoder;
  stage: Stage;
}

/** What a layout has put on the stage, and the reel that describes it. */
export interface Packed extends Pick<PackResult, "frames" | "downloadBytes" | "decodedBytes" | "widths"> {
  reel: Reel | VideoReel;
}

/** Makes a function to call as each item is finished. */
export function progressCounter({ onProgress }: Job, step: "frames" | "sheets", total: number): () => void {
  let done = 0;
  onProgress?.({ step, done, total });
  return () => {
    done++;
    onProgress?.({ step, done, total: Math.max(done, total) });
  };
}
