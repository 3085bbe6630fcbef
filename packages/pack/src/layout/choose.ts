import { flagOf } from "../check-options.js";
import type { Frames } from "../input/frames.js";
import type { Job } from "../job.js";
import type { PackLayout } from "../options.js";

export const defaultMaxSize = 4096;

interface Choice {
  layout: PackLayout;
  reason?: string;
}

/** Sheets stay decoded whole, so they suit what is small. A sequence decodes only the frames near the one shown. */
function bySize({ sources, largest }: Frames): Choice {
  const pixels = sources.reduce((sum, { width, height, count }) => sum + width * height * count, 0);
  const small = sources.every(({ width, height }) => Math.max(width, height) <= 1024);
  const [first] = sources;
  const uniform = sources.every(({ width, height }) => width === first?.width && height === first.height);
  if (!small) return { layout: "sequence", reason: "the frames are over 1024 px on a side" };
  if (!uniform) return { layout: "sheet", reason: "the frames are small and differ in size" };
  // A request for each tiny frame costs more than a few more sheets do.
  const sheets = largest <= 256 * 256 ? 4 : 1;
  return pixels <= sheets * defaultMaxSize ** 2
    ? { layout: "sheet", reason: "the frames are small and few enough to keep decoded" }
    : { layout: "sequence", reason: "the frames are too many to keep decoded" };
}

/** The given flags that only sheets have a use for. */
function sheetFlags(job: Job): string[] {
  const numbers = (["maxSize", "padding", "extrude"] as const).filter((name) => job[name] !== undefined);
  const flags = numbers.map(flagOf);
  if (job.texturePacker) flags.unshift("--texture-packer");
  if (job.trim === false) flags.push("--no-trim");
  return flags;
}

/** The given flags that only a sequence or a video has a use for. */
function footageFlags(job: Job): string[] {
  return (["widths", "poster"] as const).filter((name) => job[name] !== undefined).map(flagOf);
}

/** A video is never chosen unasked, because it needs another player. */
function choose(job: Job, frames: Frames): Choice {
  if (job.layout) return { layout: job.layout };
  const [footageFlag] = footageFlags(job);
  if (footageFlag) return { layout: "sequence", reason: `${footageFlag} was given` };
  const [sheetFlag] = sheetFlags(job);
  if (sheetFlag) return { layout: "sheet", reason: `${sheetFlag} was given` };
  return bySize(frames);
}

/** Chooses the layout, and warns of flags that it has no use for. */
export function chooseLayout(job: Job, frames: Frames): Choice {
  const choice = choose(job, frames);
  if (choice.layout === "sheet") {
    for (const flag of footageFlags(job)) job.warn(`${flag} applies to --layout sequence and --layout video only.`);
  } else {
    for (const flag of sheetFlags(job)) job.warn(`${flag} applies to --layout sheet only.`);
  }
  return choice;
}
