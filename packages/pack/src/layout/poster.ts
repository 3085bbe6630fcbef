import { fail } from "../errors.js";
import type { Work } from "./layout.js";
import type { Size } from "./sizes.js";

export interface Poster {
  name: string;
  /** The frame that it shows, from 0. */
  frame: number;
  /** One of the stored sizes. */
  size: Size;
  /** Throws if its frame is not among this many. */
  check(frameCount: number): void;
}

/** The poster is the widest stored width up to this, since it loads before the box is measured. */
const maxPosterWidth = 1280;

/** Chooses the poster, and refuses before any work what would keep it from being written. */
export function planPoster({ job, frames, encoder, stage }: Work, sizes: readonly Size[]): Poster {
  const name = `poster.${encoder.extension}`;
  const frame = job.poster ?? 0;
  const size = sizes.reduce((chosen, wider) => (wider.width <= maxPosterWidth ? wider : chosen));
  const check = (frameCount: number): void => {
    if (frame >= frameCount) fail(`--poster is ${frame}, but the frames are numbered 0 to ${frameCount - 1}.`);
  };
  // A video's count is an estimate.
  if (frames.sources.every(({ kind }) => kind !== "video")) check(frames.count);
  stage.claim(name);
  return { name, frame, size, check };
}
