import { resolveEasing, type Easing, type TimelineOptions } from "@scrollreel/core";
import { easeFrames } from "@scrollreel/core/internal";
import type { FoundClip } from "./find-clip.js";
import { frameDurations, passCount } from "./timing.js";
import type { ClipOptions } from "./types.js";

interface FrameOrder {
  frames: number[];
  durations: number[];
}

/** How a clip plays, as the options of a timeline whose frames are positions in the clip. */
export interface ClipPlan extends TimelineOptions {
  frames: number[];
  durations: number[];
  repeat: number;
  /** The position in the clip that shows before the first step. */
  firstFrame: number;
}

function easedOrder(durations: number[], easing: Easing | undefined): FrameOrder {
  const even = { frames: Array.from(durations.keys()), durations };
  if (!easing || easing === "linear") return even;
  const ease = resolveEasing(easing);
  const hasLength = durations.every(Number.isFinite) && durations.some((duration) => duration !== 0);
  return hasLength ? easeFrames(durations, ease) : even;
}

/** `scrubbed` says that progress drives the clip, and progress spans only one round of an endless one. */
export function planClip(clip: FoundClip, options: ClipOptions, scrubbed: boolean): ClipPlan {
  const { loop = clip.repeat ?? true, yoyo = clip.direction.startsWith("pingpong"), easing, delay } = options;
  // Reversed here and not by the timeline, so that an easing runs in the order of play.
  const backward = clip.direction.endsWith("reverse") !== Boolean(options.reverse);
  const positionInClip = (frame: number): number => (backward ? clip.frames.length - 1 - frame : frame);
  const durations = frameDurations(clip.durations, options);
  if (backward) durations.reverse();
  const order = easedOrder(durations, easing);

  const isStill = order.frames.length === 1;
  const passesPerRound = yoyo && !isStill ? 2 : 1;
  const playsOnce = loop === false || (scrubbed && passCount(loop) === Infinity);
  const repeat = playsOnce ? passesPerRound : passCount(loop);
  return {
    frames: order.frames.map(positionInClip),
    firstFrame: positionInClip(0),
    // A looping still waits, so that it does not keep the clock awake.
    durations: isStill && repeat === Infinity ? [Infinity] : order.durations,
    repeat,
    delay,
    direction: yoyo ? "pingpong" : "forward",
  };
}
