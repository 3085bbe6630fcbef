import type { Atlas, AtlasFrame, Clip } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import { alignFrames } from "./align-frames.js";
import type { ClipInput } from "./types.js";

export interface FoundClip extends Pick<Clip, "direction" | "repeat"> {
  name: string | undefined;
  frames: readonly AtlasFrame[];
  durations: readonly (number | undefined)[];
}

type AtlasClip = Partial<Clip> & Pick<Clip, "frames">;

const MOST_NAMES_LISTED = 20;

function listNames(items: readonly { name: string }[]): string {
  const names = [...new Set(items.map(({ name }) => `"${name}"`))];
  const listed = names.slice(0, MOST_NAMES_LISTED).join(", ");
  return names.length > MOST_NAMES_LISTED ? `${listed}, …` : listed;
}

/** The position of the item with a name, or -1. An accent matches whether it is one character or two. */
function indexOfName(items: readonly { name: string }[], name: string): number {
  const exact = items.findIndex((item) => item.name === name);
  if (exact >= 0) return exact;
  const composed = name.normalize();
  return items.findIndex((item) => item.name?.normalize() === composed);
}

function locateFrame(frames: readonly AtlasFrame[], which: number | string): { index: number; frame: AtlasFrame } {
  const index = typeof which === "string" ? indexOfName(frames, which) : which;
  const frame = frames[index];
  if (frame) return { index, frame };
  if (typeof which === "string") fail(`there is no frame "${which}". Use one of ${listNames(frames)}.`);
  fail(`there is no frame ${which}. Use 0 to ${frames.length - 1}.`);
}

/** A frame given by position or by name, or an error. */
export function findFrame(frames: readonly AtlasFrame[], which: number | string): AtlasFrame {
  return locateFrame(frames, which).frame;
}

/** The position of a frame given by position or by name, or an error. */
export function findFrameIndex(frames: readonly AtlasFrame[], which: number | string): number {
  return locateFrame(frames, which).index;
}

/** The clip of a name, else a clip of the one frame of that name. */
function clipNamed(atlas: Atlas, name: string): AtlasClip {
  const clip = atlas.clips[indexOfName(atlas.clips, name)];
  if (clip) return clip;
  const still = indexOfName(atlas.frames, name);
  if (still >= 0) return { name, frames: [still] };
  const choices = atlas.clips.length > 0 ? `one of ${listNames(atlas.clips)}` : "no clip: this atlas has none";
  fail(`there is no clip "${name}". Use ${choices}.`);
}

/** The frames that a `clip` option stands for. With no clip they are the whole atlas, each in its own box. */
export function findClip(atlas: Atlas, input: ClipInput | undefined): FoundClip {
  const clip = typeof input === "string" ? clipNamed(atlas, input) : input;
  if (clip && !Array.isArray(clip.frames)) fail("clip is neither a name nor { frames }. Pass one of those.");
  const frames = clip ? alignFrames(clip.frames.map((frame) => findFrame(atlas.frames, frame))) : atlas.frames;
  if (frames.length === 0) fail(`${clip ? "the clip" : "the atlas"} has no frames. Give it at least one.`);
  const { direction = "forward", repeat } = (clip ?? {}) as Partial<Clip>;
  const givenDurations = typeof input === "object" ? input?.durations : undefined;
  const durations = frames.map((frame, index) => givenDurations?.[index] ?? frame.duration);
  return { name: clip?.name, frames, durations, direction, repeat };
}
