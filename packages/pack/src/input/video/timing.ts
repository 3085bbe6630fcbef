// Which frames of a video are taken, and how long each shows. Times are in milliseconds.
import type { Job } from "../../job.js";
import type { RawImage } from "../source.js";
import type { DecodedFrame } from "./decode.js";
import { roundingSlack, sampleCount, type Span } from "./span.js";
import type { VideoTrack } from "./track.js";

export interface TimedImage {
  image: RawImage;
  duration: number;
}

/** Decodes the video from `seek` on, with these filters, whose timestamps are microseconds after `seek`. */
export type Decode = (seek: number, pick: string[]) => AsyncIterable<DecodedFrame>;

/** Packets' times can be a few frames off those of the decoded frames, so decoding starts this much early. */
const leadIn = 1000;

const microseconds = (time: number): number => Math.round(time * 1000);

/** The filter that drops what comes well before a span's first frame. */
const trimStart = (span: Span, seek: number): string =>
  `trim=start_pts=${microseconds(span.heldSince - leadIn - seek)}`;

/** The frame that a player shows at each tick of `--fps`. */
async function* sampledFrames(decode: Decode, seek: number, span: Span, job: Job): AsyncGenerator<TimedImage> {
  const pick = [
    // All frames up to the start compete for the first tick, and the last of them gets it.
    `setpts='max(0,PTS-${microseconds(span.start - seek + roundingSlack)})'`,
    // Rounded to the nearest tick, a frame would be taken before its time.
    `fps=${span.fps}:round=up`,
  ];
  if (job.end !== undefined) pick.push(`trim=end_pts=${sampleCount(job.end * 1000 - span.start, span.fps)}`);
  for await (const { image } of decode(seek, pick)) yield { image, duration: 1000 / span.fps };
}

/**
 * The same frames, where the fps filter would lose some: it drops the frame that it holds when the filters start
 * afresh, and stops where the packets do. These filters only leave out the frames that cannot last until a tick.
 */
async function* heldFrames(decode: Decode, seek: number, span: Span): AsyncGenerator<TimedImage> {
  const duration = 1000 / span.fps;
  const firstTick = span.start - seek + roundingSlack;
  const untilTick = `mod(${microseconds(firstTick)}-pts,${duration * 1000})`;
  const pick = [
    trimStart(span, seek),
    `trim=end_pts=${microseconds(span.end - seek + roundingSlack)}`,
    // Twice the hold, because the two fields of an interlaced frame can each be a packet.
    `select='lte(${untilTick},${microseconds(2 * (span.longestHold + roundingSlack))})'`,
  ];
  let showing: RawImage | undefined;
  let taken = 0;
  function* takeUntil(count: number): Generator<TimedImage> {
    if (!showing) return;
    for (; taken < Math.min(count, span.count); taken++) yield { image: showing, duration };
  }
  for await (const { image, time } of decode(seek, pick)) {
    yield* takeUntil((time - firstTick) / duration);
    showing = image;
  }
  yield* takeUntil(span.count);
}

/** The gap between two frames, or the usual interval where only rounding, or a broken timestamp, sets it apart. */
function durationOf(gap: number, interval: number): number {
  const isOwn = gap > 0 && Math.abs(gap - interval) > Math.min(2, interval / 4);
  return isOwn ? Math.round(gap * 1000) / 1000 : interval;
}

/** Every frame that shows within the span, each for its own time. */
async function* ownFrames(decode: Decode, seek: number, span: Span, job: Job): AsyncGenerator<TimedImage> {
  const interval = 1000 / span.fps;
  const start = span.start - seek;
  const pick = [trimStart(span, seek)];
  if (job.end !== undefined) {
    const end = Math.max(job.end * 1000 - seek - roundingSlack, start + roundingSlack);
    pick.push(`trim=end_pts=${microseconds(end)}`);
  }

  let showing: DecodedFrame | undefined;
  // When `showing` came on, by the durations given out so far. Going by these keeps rounding from adding up.
  let since: number | undefined;
  for await (const next of decode(seek, pick)) {
    const isAfterStart = !(next.time <= start + roundingSlack);
    if (showing && isAfterStart) {
      // A held frame is cut short by the start, but not to less than any other frame.
      since ??= Math.max(showing.time, Math.min(start, next.time - interval));
      const duration = durationOf(next.time - since, interval);
      yield { image: showing.image, duration };
      since = next.time > since ? since + duration : next.time;
    }
    showing = next;
  }
  if (!showing) return;
  const remaining = span.end - seek - (since ?? start);
  yield { image: showing.image, duration: durationOf(Math.max(remaining, interval), interval) };
}

/** The frames of a span, with their durations. A frame that is taken several times is one image. */
export function timedFrames(decode: Decode, span: Span, job: Job, track: VideoTrack): AsyncIterable<TimedImage> {
  const seek = track.seekable && job.start ? Math.max(0, Math.floor(span.heldSince - leadIn)) : 0;
  if (!job.fps) return ownFrames(decode, seek, span, job);
  const suitsFpsFilter = track.keepsFilters && !span.outlastsPackets;
  return suitsFpsFilter ? sampledFrames(decode, seek, span, job) : heldFrames(decode, seek, span);
}
