import type { Atlas, ProgressInput } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import { frameDurations, passCount, type Timing } from "../sprites/player/timing.js";
import type { SequenceFit } from "./display-size.js";

/** What is known of a sequence before it shows. */
export interface SequenceMetadata {
  /** How many frames play. */
  frames: number;
  /** The first frame's size in pixels. For a list of URLs, that of the first frame decoded. */
  width: number;
  height: number;
  /** The reel's own poster. */
  poster?: string;
}

export interface SequenceOptions extends Timing {
  /** The URL of a `reel.json`, or an atlas that is already read. Give this or `frames`. */
  src?: string | Atlas;
  /** Image URLs in play order. An equal list in a new array changes nothing. */
  frames?: readonly string[];
  /** The name of a clip of `src`. Default: every frame. */
  clip?: string;
  /** Picks the frame, from 0 to 1. Default: the clock plays. */
  progress?: ProgressInput;
  /** Whether the clock plays, where there is no `progress`. Default: true. */
  playing?: boolean;
  /** How a frame fills the box. Default: "contain". */
  fit?: SequenceFit;
  /** "lazy" waits until the box is within about a viewport's length of being seen. Default: "lazy". */
  loading?: "lazy" | "eager";
  /** The most requests under way at once. Default: 6. */
  concurrency?: number;
  /** The most bytes of decoded frames to keep. Default: 64,000,000, or five frames if that is more. */
  memoryBudget?: number;
  /** `false` decodes on the page, without first trying a worker that a security policy would report. Default: true. */
  worker?: boolean;
  /** Called once the frames' size is known, and again for another source or clip. */
  onMetadata?: (metadata: SequenceMetadata) => void;
  /** Called with the share of files that have arrived or failed, from 0 to 1. */
  onLoadProgress?: (progress: number) => void;
  /** Called when every file has arrived. */
  onLoad?: () => void;
  /** Called with each frame that is drawn, which is a near one while the right one loads. */
  onFrame?: (frame: number) => void;
  /** Called when the clock has played the last pass. */
  onEnd?: () => void;
  /** Called once for each file that fails, and for an unknown clip. Default: `console.error`. */
  onError?: (error: Error) => void;
}

/** Mistakes in code, as opposed to data. */
function checkValues(options: SequenceOptions): void {
  const { src, frames, fit = "contain", loading = "lazy", concurrency = 1, memoryBudget = 4 } = options;
  const need = (holds: unknown, name: keyof SequenceOptions, remedy: string): void => {
    if (!holds) fail(`an image sequence cannot use ${name} ${`${options[name]}`.slice(0, 80)}. Use ${remedy}.`);
  };
  need(
    !src || typeof src === "string" || (src.sheets?.[0]?.url && src.frames),
    "src",
    "the URL of a reel.json, or an atlas",
  );
  need(!frames || frames.every?.((url) => typeof url === "string"), "frames", "an array of URLs, as strings");
  need(["contain", "cover", "fill"].includes(fit), "fit", '"contain", "cover" or "fill"');
  need(["lazy", "eager"].includes(loading), "loading", '"lazy" or "eager"');
  need(concurrency >= 1 && !(concurrency % 1), "concurrency", "a whole number from 1");
  need(memoryBudget >= 4, "memoryBudget", "a number of bytes");
  frameDurations([], options);
  passCount(options.loop ?? true);
}

export function checkOptions(options: SequenceOptions): void {
  if (!options.src === !options.frames) fail("a sequence needs either src or frames.");
  if (process.env.NODE_ENV !== "production") checkValues(options);
}

/** Where loading and decoding stand. */
export interface SequenceStats {
  /** The frame on the canvas, or -1. */
  shown: number;
  /** Files that have arrived, that have failed, and in all. */
  loaded: number;
  failed: number;
  total: number;
  /** What counts against `memoryBudget`. */
  decodedBytes: number;
}
