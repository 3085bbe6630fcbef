import { createTimeline, type Timeline } from "@scrollreel/core";
import { frameDurations, passCount } from "../sprites/player/timing.js";
import type { Footage } from "./frame-source.js";
import type { SequenceSettings } from "./options.js";

export interface Selection {
  /** The frames that play, as indices into the footage. */
  frames: readonly number[];
  timeline: Timeline;
  /** Set for an unknown clip, which has no frames. */
  error?: Error;
}

/** Picks what plays of the footage, and times it. */
export function selectClip({ clips, durations: stored }: Footage, options: SequenceSettings): Selection {
  const name = options.clip?.normalize();
  const clip = clips.find((each) => each.name.normalize() === name);
  if (name && !clip) {
    const names = clips.map((each) => each.name).join();
    const error = new Error(`scrollreel: no clip is named "${name}". Use one of [${names}].`);
    return { frames: [], timeline: createTimeline({ frames: 0 }), error };
  }
  const frames = clip?.frames ?? [...stored.keys()];
  const own = frames.map((frame) => stored[frame]);
  const durations = frameDurations(own, options);
  const repeat = passCount(options.loop ?? clip?.repeat ?? true);
  return { frames, timeline: createTimeline({ ...clip, frames, durations, repeat }) };
}
