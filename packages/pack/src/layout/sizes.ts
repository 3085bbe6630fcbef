import { fail } from "../errors.js";
import type { Source } from "../input/source.js";
import type { Job } from "../job.js";

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

const sizeText = ({ width, height }: Size): string => `${width}×${height}`;

/** The size of the frames, which must be one. It blames the odd one out, even if that comes first. */
export function commonSize(sources: readonly Source[], layout: "sequence" | "video"): Size {
  const uses = new Map<string, number>();
  const usesOf = (source: Source): number => uses.get(sizeText(source)) ?? 0;
  for (const source of sources) uses.set(sizeText(source), usesOf(source) + 1);
  const usual = sources.reduce((best, source) => (usesOf(source) > usesOf(best) ? source : best));
  const odd = sources.find(({ width, height }) => width !== usual.width || height !== usual.height);
  if (odd) {
    fail(
      `${odd.file} is ${sizeText(odd)}, but ${usual.file} is ${sizeText(usual)}. ` +
        `The frames of a ${layout} must be one size. Resize it, or use --layout sheet.`,
    );
  }
  return { width: usual.width, height: usual.height };
}

/** The sizes that `--widths` asks for, narrowest first. Each side is a multiple of `step`. */
export function storedSizes(job: Job, source: Size, step = 1): Size[] {
  const asked = job.widths ?? [source.width];
  const tooWide = asked.filter((width) => width > source.width);
  if (tooWide.length) {
    job.warn(`the frames are ${source.width} px wide, and are not enlarged to ${tooWide.join(", ")}.`);
  }
  const roundDown = (length: number): number => Math.max(step, length - (length % step));
  const widths = new Set(asked.map((width) => roundDown(Math.min(width, source.width))));
  return [...widths]
    .sort((a, b) => a - b)
    .map((width) => {
      const height = Math.round((source.height * width) / source.width / step) * step;
      return { width, height: roundDown(Math.min(height, source.height)) };
    });
}

export function widestOf<Sized extends Size>(sizes: readonly Sized[]): Sized {
  return sizes.reduce((widest, size) => (size.width > widest.width ? size : widest));
}
