import { fail } from "../../errors.js";
import type { Job } from "../../job.js";
import { limitFrames } from "../../limits.js";
import { listPackets } from "./packets.js";
import type { VideoTrack } from "./track.js";

/** The part of a video that is packed. Times are in milliseconds. */
export interface Span {
  start: number;
  end: number;
  /** When the frame that shows at `start` came on. In a screen recording that can be long before. */
  heldSince: number;
  /** The longest that any one of its frames shows. */
  longestHold: number;
  /** Whether its last frame shows for longer than ffmpeg's filters know. */
  outlastsPackets: boolean;
  /** Frames a second: `--fps`, or else the rate at which most of the frames follow each other. */
  fps: number;
  /** How many frames it gives. A packet is not always a frame, so this is an estimate. */
  count: number;
}

/** WebM and MKV round times to milliseconds, so a frame that is stamped this much after an instant shows at it. */
export const roundingSlack = 0.6;

/** ffmpeg prints a file's length in hundredths of a second. */
const statedLengthSlack = 10;

const defaultRate = 30;

/** ffmpeg prints two decimals, so 29.97 is taken for 30000 / 1001. Gives nothing for a rate that is not a usual one. */
function usualRate(stated: number): number | undefined {
  if (Number.isInteger(stated)) return stated;
  const broadcast = (Math.round(stated) * 1000) / 1001;
  return Math.abs(stated - broadcast) < 0.006 ? broadcast : undefined;
}

/** The gaps between neighbouring times, shortest first. */
function gapsBetween(times: readonly number[]): number[] {
  const gaps: number[] = [];
  let previous = Infinity;
  for (const time of times.toSorted((a, b) => a - b)) {
    if (time > previous) gaps.push(time - previous);
    previous = time;
  }
  return gaps.sort((a, b) => a - b);
}

/** A stated rate is more exact than the timestamps, but where the rate varies it is only their average. */
function rateOf(times: readonly number[], statedRates: readonly number[]): number {
  const gaps = gapsBetween(times);
  const gap = gaps[Math.floor((gaps.length - 1) / 2)];
  const fitting = statedRates.filter((rate) => rate > 0 && (!gap || Math.abs(1000 / rate - gap) <= 1));
  const usual = fitting.map(usualRate).find((rate) => rate !== undefined);
  return usual ?? fitting[0] ?? (gap ? 1000 / gap : defaultRate);
}

/** How many instants at this rate fall within a length of time. */
export function sampleCount(length: number, fps: number): number {
  return Math.max(1, Math.ceil(((length - roundingSlack) * fps) / 1000));
}

/** Measures the video track itself, since the file's stated length is that of its longest track, or is missing. */
export async function measureSpan(file: string, job: Job, track: VideoTrack): Promise<Span> {
  const start = Math.max((job.start ?? 0) * 1000, track.firstTime);
  const wantedEnd = (job.end ?? Infinity) * 1000;
  const laterTimes: number[] = [];
  let heldSince = track.firstTime;
  let lastTime = track.firstTime;
  let lastDuration = 0;
  for await (const { time, decodeTime, duration } of listPackets(file, job)) {
    lastTime = Math.max(lastTime, time);
    lastDuration = duration;
    if (decodeTime >= wantedEnd) break;
    if (time <= start + roundingSlack) heldSince = Math.max(heldSince, time);
    else if (time < wantedEnd - roundingSlack) laterTimes.push(time);
    const elapsed = Math.min(time, wantedEnd) - start;
    limitFrames(job.fps ? sampleCount(elapsed, job.fps) : laterTimes.length + 1, file);
  }

  const ownRate = rateOf([heldSince, ...laterTimes], track.statedRates);
  const packetsEnd = lastTime + (lastDuration || 1000 / ownRate);
  // ffmpeg often gives the last packet the usual duration, where a recording ends on a still picture.
  const isHeldAtEnd = track.statedLength - packetsEnd > 1000 / ownRate + statedLengthSlack;
  const trackEnd = isHeldAtEnd ? track.statedLength : packetsEnd;
  if (job.start && start >= trackEnd - roundingSlack) {
    fail(`--start is ${job.start} s, but ${file} is only ${Math.round(trackEnd) / 1000} s long.`);
  }
  // Before its first frame is due, a player shows that frame.
  const end = Math.max(Math.min(wantedEnd, trackEnd), start);
  const count = job.fps ? sampleCount(end - start, job.fps) : laterTimes.length + 1;
  const longestHold = gapsBetween([heldSince, ...laterTimes, end]).at(-1) ?? 0;
  return { start, end, heldSince, longestHold, outlastsPackets: end > packetsEnd, fps: job.fps ?? ownRate, count };
}
