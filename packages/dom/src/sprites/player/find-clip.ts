import type { Atlas, AtlasFrame, Clip } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import { alignFrames } from "./align-frames.js";
import type { ClipInput } from "./types.js";

export interface FoundClip extends Pick<Clip, "direction" | "repeat"> {
  name: string | undefined;
  frames: readonly AtlasFrame[];
  durations: readonly (number | undefined)[];
}

function someNames(items: readonly { name: string }[]): string {
  const names = [...new Set(items.map(({ name }) => `"${name}"`))];
  return names.slice(0, 20).join(", ") + (names.length > 20 ? ", …" : "");
}

/** The position of a frame given by position or by name, or an error. */
export function findFrame(frames: readonly AtlasFrame[], frame: number | string): number {
  const at = typeof frame === "string" ? frames.findIndex(({ name }) => name === frame) : frame;
  if (frames[at]) return at;
  const choices = typeof frame === "string" ? `one of ${someNames(frames)}` : `0 to ${frames.length - 1}`;
  fail(`there is no frame ${typeof frame === "string" ? `"${frame}"` : frame}. Use ${choices}.`);
}

function named(atlas: Atlas, name: string): Partial<Clip> & Pick<Clip, "frames"> {
  const clip = atlas.clips.find((candidate) => candidate.name === name);
  const still = atlas.frames.findIndex((frame) => frame.name === name);
  if (clip || still >= 0) return clip ?? { name, frames: [still] };
  const choices = atlas.clips.length ? `one of ${someNames(atlas.clips)}` : "no clip: this atlas has none";
  fail(`there is no clip "${name}". Use ${choices}.`);
}

/** The frames that a `clip` option stands for. With no clip they are the whole atlas, each in its own box. */
export function findClip(atlas: Atlas, input: ClipInput | undefined): FoundClip {
  const clip = typeof input === "string" ? named(atlas, input) : input;
  if (clip && !Array.isArray(clip.frames)) fail("clip is neither a name nor { frames }. Pass one of those.");
  const frames = clip
    ? alignFrames(clip.frames.map((frame) => atlas.frames[findFrame(atlas.frames, frame)]!))
    : atlas.frames;
  if (!frames.length) fail(`${clip ? "the clip" : "the atlas"} has no frames. Give it at least one.`);
  const { direction = "forward", repeat } = (clip ?? {}) as Partial<Clip>;
  const own = typeof input === "object" ? input?.durations : undefined;
  const durations = frames.map((frame, at) => own?.[at] ?? frame.duration);
  return { name: clip?.name, frames, durations, direction, repeat };
}
