import type { ProgressInput } from "@scrollreel/core";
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

/** The options that images and video share. */
export interface SequenceSettings extends Timing {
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
  /** Called with the share of the download that is over, from 0 to 1. */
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

/** Refuses an option's value, and says what to use in its place. */
export function refuseOption(name: string, value: unknown, remedy: string): never {
  fail(`a sequence cannot use ${name} ${String(value).slice(0, 80)}. Use ${remedy}.`);
}

/** Finds mistakes in code, as opposed to data, so call it in development only. */
export function checkSettings(options: SequenceSettings): void {
  const { fit = "contain", loading = "lazy", concurrency = 1, memoryBudget = Infinity } = options;
  if (!["contain", "cover", "fill"].includes(fit)) refuseOption("fit", fit, '"contain", "cover" or "fill"');
  if (!["lazy", "eager"].includes(loading)) refuseOption("loading", loading, '"lazy" or "eager"');
  if (!(concurrency >= 1) || concurrency % 1 > 0) refuseOption("concurrency", concurrency, "a whole number from 1");
  if (!(memoryBudget >= 4)) refuseOption("memoryBudget", memoryBudget, "a number of bytes");
  // These two throw for bad timing.
  frameDurations([], options);
  passCount(options.loop ?? true);
}
