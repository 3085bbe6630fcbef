import { resolveEasing, type TimelineOptions } from "@scrollreel/core";
import { easeFrames } from "@scrollreel/core/internal";
import type { FoundClip } from "./find-clip.js";
import { frameDurations, passCount } from "./timing.js";
import type { ClipOptions } from "./types.js";

/** How a clip plays, as a timeline whose frames are positions in the clip. `scrubbed` says that progress drives it. */
export function clipTimeline(clip: FoundClip, options: ClipOptions, scrubbed: boolean): TimelineOptions {
  const { loop = clip.repeat ?? true, yoyo = clip.direction.startsWith("pingpong"), easing, delay } = options;
  let frames = clip.frames.map((_, at) => at);
  let durations = frameDurations(clip.durations, options);
  // Turned here and not by the timeline, so that an easing runs in the order of play.
  if (clip.direction.endsWith("reverse") !== !!options.reverse) {
    frames.reverse();
    durations.reverse();
  }
  if (easing && easing !== "linear") {
    const ease = resolveEasing(easing);
    if (durations.every(Number.isFinite) && durations.some(Boolean)) {
      const eased = easeFrames(durations, ease);
      const order = frames;
      frames = eased.frames.map((at) => order[at]!);
      durations = eased.durations;
    }
  }
  const once = loop === false || (scrubbed && passCount(loop) === Infinity);
  const repeat = once ? (yoyo && frames.length > 1 ? 2 : 1) : passCount(loop);
  // A loop of one frame is a still, which should not keep the clock awake.
  if (frames.length === 1 && repeat === Infinity) durations = [Infinity];
  return { frames, durations, repeat, delay, direction: yoyo ? "pingpong" : "forward" };
}
