import { completeIndex, type TrackTiming } from "./frame-index.js";

/**
 * Whether every browser's `<video>` shows each frame of an MP4 at its time. Firefox ignores edits. Chromium lands on
 * other frames where they are stored out of order, if they also start late, vary in length or lie in open groups.
 */
export function isPlain(timing: TrackTiming): boolean {
  const { packets, edits } = timing;
  const { frames, durations } = completeIndex(timing);
  const showsAllOnce = edits.length === 1 && edits[0]?.rate === 1 && frames.length === packets.length;
  if (!showsAllOnce || frames[0]?.shownTime !== 0) return false;
  if (frames.every(({ frame, packet }) => frame === packet)) return true;
  const hasOpenGroups = frames.some(({ frame, packet }) => packets[packet]?.key && frame !== packet);
  return !hasOpenGroups && new Set(durations).size === 1;
}
