import { createTimeline, type Timeline } from "@scrollreel/core";
import { frameDurations, passCount } from "../sprites/player/timing.js";
import type { Footage, Picture } from "./footage.js";
import type { SequenceOptions } from "./options.js";

/** The pictures that play, and their timeline. An unknown clip is reported, and has none. */
export function selectClip(
  { clips, frames: all }: Footage,
  options: SequenceOptions,
  report: (error: Error) => void,
): [Picture[], Timeline] {
  const name = options.clip;
  const clip = clips.find((each) => each.name === name);
  const frames = clip?.frames ?? (name ? [] : [...all.keys()]);
  if (name && !clip) {
    report(new Error(`scrollreel: no clip is named "${name}". Use one of [${clips.map((each) => each.name)}].`));
  }
  const pictures = frames.map((frame) => all[frame]!);
  const own = pictures.map(({ duration }) => duration);
  const durations = frameDurations(own, options);
  const repeat = passCount(options.loop ?? clip?.repeat ?? true);
  return [pictures, createTimeline({ ...clip, frames, durations, repeat })];
}
