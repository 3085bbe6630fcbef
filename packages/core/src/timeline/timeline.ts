import { fail } from "../errors.js";
import { createLookup, type Lookup } from "./lookup.js";

export type Direction = "forward" | "reverse" | "pingpong" | "pingpong-reverse";

export interface TimelineOptions {
  /** A number of frames, or frame indices in the order that they play. */
  frames: number | readonly number[];
  /**
   * Milliseconds for every frame, or for each entry of `frames`. Default: 1. `Infinity` makes playback wait on the
   * frame. Anything else that is not a positive number takes no time.
   */
  durations?: number | readonly (number | undefined)[];
  /** In ping-pong each leg is a pass, and the turning frame shows once. Default: "forward". */
  direction?: Direction;
  /** How many passes play, up to `Infinity`. Default: 1. */
  repeat?: number;
  /** Milliseconds before each pass, or before each round trip of a ping-pong. Default: 0. */
  delay?: number;
}

/** Pure lookups between time, progress and frames. A step is one showing of a frame, counted across all passes. */
export interface Timeline extends Lookup {
  /** Milliseconds in all, or `Infinity`. */
  readonly duration: number;
  /** The frame at a progress from 0 to 1, or -1 if there are no frames. */
  frameAt(progress: number): number;
}

export function createTimeline(options: TimelineOptions): Timeline {
  const { frames, durations = 1, direction = "forward", repeat = 1 } = options;
  const count = typeof frames === "number" ? frames : frames.length;
  if (!(count >= 0 && count <= 1e6) || count % 1 || !(repeat >= 1)) {
    fail(`a timeline has ${count} frames and repeat ${repeat}. Use 0 to 1000000 frames, and repeat 1 or more.`);
  }
  const turns = +(direction.startsWith("pingpong") && count > 1);
  const cycle = turns ? 2 * count - 2 : count;
  const order = Array.from({ length: cycle }, (_, step) => {
    const entry = step < count ? step : cycle - step;
    return direction.endsWith("reverse") ? count - 1 - entry : entry;
  });
  const lookup = createLookup(
    order.map((entry) => (typeof durations === "number" ? durations : durations[entry])),
    options.delay,
    Math.floor(repeat) - 1,
    (pass) => (pass + 1) * (count - turns) - 1 + turns,
  );
  const { steps } = lookup;
  const frameOf = (step: number): number => {
    const entry = order[lookup.frameOf(step)]!;
    return (typeof frames === "number" ? entry : frames[entry]) ?? -1;
  };

  return {
    ...lookup,
    duration: steps < Infinity ? steps && lookup.endOf(steps - 1) : steps,
    frameOf,
    passOf: (step) => Math.floor((step ? step - turns : 0) / (count - turns)) || 0,
    frameAt: (progress) => frameOf(lookup.stepAtProgress(progress)),
  };
}
