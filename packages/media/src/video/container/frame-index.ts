import { maxFrames } from "@scrollreel/atlas/internal";
import type { Edit } from "./edit-list.js";
import { shownFrames, type IndexedFrame, type PacketInfo } from "./shown-frames.js";

/** What the frames of a track follow from. */
export interface TrackTiming {
  /** It grows while the index is read. */
  packets: PacketInfo[];
  edits: readonly Edit[];
  /** The container's unit of time, in seconds. */
  tick: number;
}

export interface FrameIndex {
  /** In the order that they show. Until the index is complete, these are only the first ones. */
  frames: readonly IndexedFrame[];
  /** Milliseconds for every frame of the video. Those beyond `frames` are estimated. */
  durations: readonly number[];
  complete: boolean;
}

/** For a lone frame that has no duration. */
const DEFAULT_DURATION = 1 / 24;
/** No codec lets more frames than this overtake one in the file. */
export const MAX_REORDER = 16;

/** The mean seconds from one frame to the next. */
function meanInterval(frames: readonly IndexedFrame[]): number {
  if (frames.length < 2) return frames[0]?.duration || DEFAULT_DURATION;
  return frames.slice(0, -1).reduce((sum, { duration }) => sum + duration, 0) / (frames.length - 1);
}

/** The most seconds by which a frame starts before or after its place at a steady rate. */
function greatestDrift(frames: readonly IndexedFrame[], interval: number): number {
  let drift = 0;
  let greatest = 0;
  for (const { duration } of frames.slice(0, -1)) {
    drift += duration - interval;
    greatest = Math.max(greatest, Math.abs(drift));
  }
  return greatest;
}

/**
 * Milliseconds for each frame. A container rounds times to its `tick`, so that 30 frames a second may be stored as
 * 33, 34 and 33 ms. Frames that are equal but for that get equal durations, and so equal shares of progress.
 */
function durationsOf(frames: readonly IndexedFrame[], tick: number): number[] {
  const mean = meanInterval(frames);
  // A copy from WebM keeps its milliseconds in a container with finer ticks.
  const rounding = Math.min(1.5 * Math.max(tick, 0.001), mean / 4);
  const isSteady = greatestDrift(frames, mean) <= rounding;
  return frames.map(({ duration }) => {
    const isMean = duration <= 0 || (isSteady && Math.abs(duration - mean) <= 2 * rounding);
    return 1000 * (isMean ? mean : duration);
  });
}

/** The index of a whole video. With more than `maxFrames` frames it lacks some, and must be refused. */
export function completeIndex({ packets, edits, tick }: TrackTiming): FrameIndex {
  const frames = shownFrames(packets, edits, maxFrames);
  return { frames, durations: durationsOf(frames, tick), complete: true };
}

/** The index from a video's first packets. Frames up to `end`, in seconds, are taken to go on at the same rate. */
export function partialIndex({ packets, edits, tick }: TrackTiming, end: number): FrameIndex {
  // A packet that is still to come may show before the last few, and before all those of later edits.
  const frames = shownFrames(packets, edits.slice(0, 1), maxFrames).slice(0, -MAX_REORDER);
  const last = frames.at(-1);
  if (!last) return { frames, durations: [], complete: false };
  const mean = meanInterval(frames);
  const expected = Math.max(MAX_REORDER, Math.round((end - last.time - last.duration) / mean));
  const rest = Array.from({ length: Math.min(expected, maxFrames - frames.length) }, () => 1000 * mean);
  return { frames, durations: [...durationsOf(frames, tick), ...rest], complete: false };
}
