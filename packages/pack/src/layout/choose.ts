import type { Frames } from "../input/frames.js";
import { flagOf, type Job } from "../job.js";
import type { PackLayout } from "../options.js";

export const defaultMaxSize = 4096;

const ownOptions = {
  sequence: ["widths", "poster"],
  sheet: ["texturePacker", "maxSize", "padding", "extrude", "trim"],
} as const;

interface Choice {
  layout: PackLayout;
  reason?: string;
}

/** Sheets stay decoded whole, so they suit what is small. A sequence decodes only the frames near the one shown. */
function bySize({ sources, largest }: Frames): Choice {
  const pixels = sources.reduce((sum, { width, height, count }) => sum + width * height * count, 0);
  const small = sources.every(({ width, height }) => Math.max(width, height) <= 1024);
  const { width, height } = sources[0]!;
  const uniform = sources.every((source) => source.width === width && source.height === height);
  if (!small) return { layout: "sequence", reason: "the frames are over 1024 px on a side" };
  if (!uniform) return { layout: "sheet", reason: "the frames are small and differ in size" };
  // A request for each tiny frame costs more than a few more sheets do.
  const sheets = largest <= 256 * 256 ? 4 : 1;
  return pixels <= sheets * defaultMaxSize ** 2
    ? { layout: "sheet", reason: "the frames are small and few enough to keep decoded" }
    : { layout: "sequence", reason: "the frames are too many to keep decoded" };
}

export function chooseLayout(job: Job, frames: Frames): Choice {
  const given = (layout: PackLayout): string[] =>
    ownOptions[layout]
      .filter((name) => job[name] !== undefined && job[name] !== (name === "trim"))
      .map((name) => (name === "trim" ? "--no-trim" : flagOf(name)));
  const implied = (["sequence", "sheet"] as const).find((layout) => given(layout).length);
  const choice: Choice = job.layout
    ? { layout: job.layout }
    : implied
      ? { layout: implied, reason: `${given(implied)[0]} was given` }
      : bySize(frames);
  const other = choice.layout === "sheet" ? "sequence" : "sheet";
  for (const flag of given(other)) job.warn(`${flag} applies to --layout ${other} only.`);
  return choice;
}
