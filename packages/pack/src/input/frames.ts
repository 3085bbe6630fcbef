import { basename } from "node:path";
import type { Reel } from "@scrollreel/atlas";
import { limitFrames } from "../limits.js";
import { uniqueNames, withoutExtension } from "./names.js";
import type { Group, Picture, Source } from "./source.js";

export interface Frame extends Picture {
  /** Unique within the job. */
  name: string;
  source: Source;
}

/** The frames of a job, which can be walked once. */
export interface Frames extends AsyncIterable<Frame> {
  sources: readonly Source[];
  /** An estimate, where there is video. */
  count: number;
  /** Pixels in the largest frame. */
  largest: number;
  /** Complete once the frames have been walked. */
  clips: NonNullable<Reel["clips"]>;
}

export function framesOf(groups: readonly Group[], scratch: () => string): Frames {
  const sources = groups.flatMap((group) => group.sources);
  const clips: Frames["clips"] = [];
  return {
    sources,
    clips,
    count: sources.reduce((sum, { count }) => sum + count, 0),
    largest: sources.reduce((most, { width, height }) => Math.max(most, width * height), 0),
    async *[Symbol.asyncIterator]() {
      const unique = uniqueNames();
      let count = 0;
      for (const { name: clip, sources: members } of groups) {
        const frames: number[] = [];
        for (const source of members) {
          for await (const picture of source.pictures(scratch())) {
            const own = source.kind === "still" ? withoutExtension(basename(source.file)) : `${frames.length}`;
            frames.push(count);
            count++;
            limitFrames(count, source.file);
            const name = clip === undefined ? own : `${clip}/${own}`;
            yield { ...picture, source, name: unique(name.normalize()) };
          }
        }
        if (clip !== undefined) clips.push({ name: clip, frames, repeat: members[0].repeat });
      }
    },
  };
}
