import { clamp } from "@scrollreel/core/internal";
import { bytesOf, sameSize, type Size } from "../sequence/display-size.js";
import type { DecodedFrame, SourceHost } from "../sequence/frame-source.js";
import { runningMean } from "../sequence/running-mean.js";
import type { IndexedFrame } from "./container/shown-frames.js";
import type { Readers } from "./decode/choose-reader.js";
import type { Playable } from "./open-video.js";
import { chooseFrames, isObsolete, nextRun, type Run, type Situation } from "./schedule.js";

export interface VideoLimits {
  /** The size to keep frames at. */
  size: Size;
  /** The most bytes. */
  budget: number;
  maxFrames: number;
}

/** The decoded frames of a video. */
export interface VideoFrameCache {
  get(frame: number): DecodedFrame | undefined;
  /** Bytes held, and those promised to the run under way. */
  bytes(): number;
  /** Frees the frames that are no longer wanted, and starts decoding those that are wanted next. */
  plan(video: Playable, limits: VideoLimits): void;
}

/** What frames are made from, and at what size. When that changes, they are made again. */
interface Recipe {
  readers: Readers;
  size: Size;
}

interface HeldFrame extends DecodedFrame, Recipe {
  bitmap: ImageBitmap;
}

interface ActiveRun extends Recipe {
  pending: Set<number>;
  hasGivenAny: boolean;
  cancel: AbortController;
}

const sameRecipe = (a: Recipe, b: Recipe): boolean => a.readers === b.readers && sameSize(a.size, b.size);

/** `onError` is told which readers could not decode. Everything is freed when the host's signal aborts. */
export function createVideoFrameCache(
  host: SourceHost,
  onError: (error: unknown, readers: Readers) => void,
): VideoFrameCache {
  const held = new Map<number, HeldFrame>();
  let active: ActiveRun | undefined;
  let cursor: IndexedFrame | undefined;
  let packetMs = 3;

  function freeUnless(isKept: (frame: number, decoded: HeldFrame) => boolean): void {
    for (const [frame, decoded] of held) {
      if (isKept(frame, decoded)) continue;
      decoded.bitmap.close();
      held.delete(frame);
    }
  }

  function keep(run: ActiveRun, frame: number, bitmap: ImageBitmap): void {
    if (host.signal.aborted) return bitmap.close();
    const { readers, size } = run;
    run.pending.delete(frame);
    run.hasGivenAny = true;
    // Only a `<video>` gives transparent frames.
    const opaque = !readers.isSeeking();
    held.set(frame, { bitmap, readers, size, opaque, draw: (context) => context.drawImage(bitmap, 0, 0) });
    host.changed();
  }

  async function decode({ cost, ...job }: Run, { readers, size }: Recipe): Promise<void> {
    const pending = new Set(job.frames.map(({ frame }) => frame));
    const run: ActiveRun = { readers, size, pending, hasGivenAny: false, cancel: new AbortController() };
    const began = performance.now();
    active = run;
    try {
      await readers.read({ ...job, size }, (frame, bitmap) => keep(run, frame, bitmap), run.cancel.signal);
      if (pending.size === 0) packetMs = runningMean(packetMs, (performance.now() - began) / cost);
      cursor = job.flush ? undefined : job.frames.findLast(({ frame }) => !pending.has(frame));
    } catch (error) {
      onError(error, readers);
    }
    active = undefined;
    host.changed();
  }

  function plan({ index, readers }: Playable, { size, budget, maxFrames }: VideoLimits): void {
    const recipe = { readers, size };
    freeUnless((_, decoded) => sameRecipe(decoded, recipe));
    const situation: Situation = {
      travel: host.travel,
      frames: index.frames,
      capacity: clamp(Math.floor(budget / bytesOf(size)), 1, maxFrames),
      isHeld: (frame) => held.has(frame),
      cursor,
      seeking: readers.isSeeking(),
      packetMs,
    };
    const wanted = chooseFrames(situation);
    freeUnless((frame) => wanted.has(frame));

    if (active) {
      const { pending, hasGivenAny, cancel } = active;
      const isUseless = !sameRecipe(active, recipe) || isObsolete(situation, wanted, pending, hasGivenAny);
      if (pending.size > 0 && isUseless) cancel.abort();
      return;
    }
    const run = nextRun(situation, [...wanted.values()]);
    if (run) decode(run, recipe);
    else if (maxFrames === 1 && host.travel.speed === 0) release(readers);
  }

  /** Far from the viewport only one frame is kept, and no decoder. */
  function release(readers: Readers): void {
    readers.release();
    cursor = undefined;
  }

  host.signal.addEventListener("abort", () => freeUnless(() => false));
  return {
    plan,
    get: (frame) => held.get(frame),
    bytes() {
      const promised = active ? active.pending.size * bytesOf(active.size) : 0;
      return [...held.values()].reduce((sum, { size }) => sum + bytesOf(size), promised);
    },
  };
}
