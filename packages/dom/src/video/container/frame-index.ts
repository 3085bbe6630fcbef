/** What a container says of one packet. A file stores packets in the order to decode them. */
export interface PacketInfo {
  /** When it shows and for how long, in seconds. An edit list hides those before 0. */
  time: number;
  duration: number;
  key: boolean;
}

export interface IndexedFrame {
  /** Its place among the frames that show. */
  frame: number;
  /** Its place among the packets. */
  packet: number;
  /** The packet that decoding must start from to reach it. */
  keyPacket: number;
  /** When it shows and for how long, in seconds. */
  time: number;
  duration: number;
  /** Where to seek a `<video>` to see it, in seconds. */
  seekTime: number;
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
/** Seconds into a frame to seek to. Browsers round its start differently, and may take a long frame to end early. */
const SEEK_MARGIN = 0.004;

function shownFrames(packets: readonly PacketInfo[]): IndexedFrame[] {
  const keys: { packet: number; time: number }[] = [];
  // Of two packets with one time, the first is a reference that never shows.
  const byTime = new Map<number, Omit<IndexedFrame, "frame" | "seekTime">>();
  for (const [packet, { time, duration, key }] of packets.entries()) {
    if (key) keys.push({ packet, time });
    // In an open group, frames that follow a key frame but show before it depend on the group before.
    const start = keys.slice(-2).findLast((each) => each.time <= time);
    if (start && time >= 0) byTime.set(time, { packet, keyPacket: start.packet, time, duration });
  }
  const sorted = [...byTime.values()].sort((a, b) => a.time - b.time);
  const firstTime = sorted[0]?.time ?? 0;
  return sorted.map((each, frame) => {
    const next = sorted[frame + 1];
    const duration = next ? next.time - each.time : each.duration;
    // Where an edit list cuts within a frame, some browsers move the first whole one to 0, and the rest with it.
    const certain = firstTime < duration ? duration - firstTime : duration;
    return { ...each, frame, duration, seekTime: each.time + Math.min(certain / 2, SEEK_MARGIN) };
  });
}

/** The mean seconds from one frame to the next. */
function meanInterval(frames: readonly IndexedFrame[]): number {
  const [first] = frames;
  const last = frames.at(-1);
  if (!first || !last || first === last) return first?.duration || DEFAULT_DURATION;
  return (last.time - first.time) / (frames.length - 1);
}

/**
 * Milliseconds for each frame. A container rounds times to its `tick`, so that 30 frames a second may be stored as
 * 33, 34 and 33 ms. Frames that are equal but for that get equal durations, and so equal shares of progress.
 */
function durationsOf(frames: readonly IndexedFrame[], tick: number): number[] {
  const mean = meanInterval(frames);
  const start = frames[0]?.time ?? 0;
  // A copy from WebM keeps its milliseconds in a container with finer ticks.
  const rounding = Math.min(1.5 * Math.max(tick, 0.001), mean / 4);
  const isSteady = frames.every(({ frame, time }) => Math.abs(time - start - frame * mean) <= rounding);
  return frames.map(({ duration }) => {
    const isMean = duration <= 0 || (isSteady && Math.abs(duration - mean) <= 2 * rounding);
    return 1000 * (isMean ? mean : duration);
  });
}

/** The index of a whole video. `tick` is the container's unit of time, in seconds. */
export function completeIndex(packets: readonly PacketInfo[], tick: number): FrameIndex {
  const frames = shownFrames(packets);
  return { frames, durations: durationsOf(frames, tick), complete: true };
}

/** The index from a video's first packets. Frames up to `end`, in seconds, are taken to go on at the same rate. */
export function partialIndex(packets: readonly PacketInfo[], tick: number, end: number, limit: number): FrameIndex {
  // A packet that is still to come may show before the last few.
  const frames = shownFrames(packets).slice(0, -MAX_REORDER);
  const last = frames.at(-1);
  if (!last) return { frames, durations: [], complete: false };
  const mean = meanInterval(frames);
  const expected = Math.max(MAX_REORDER, Math.round((end - last.time - last.duration) / mean));
  const rest = Array.from({ length: Math.min(expected, limit - frames.length) }, () => 1000 * mean);
  return { frames, durations: [...durationsOf(frames, tick), ...rest], complete: false };
}
