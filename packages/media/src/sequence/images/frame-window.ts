import { bytesOf, type Size } from "../display-size.js";
import { walkOutwards, worthwhile, type Travel } from "../travel.js";
import type { Picture } from "./pictures.js";

/** A picture that belongs in memory. */
export interface Wanted {
  picture: Picture;
  blob: Blob;
  /** Its own size, measured or assumed. */
  source: Size;
  /** The size to keep it at. */
  size: Size;
  /** Steps ahead of the playhead, or behind if negative. */
  offset: number;
  /** How many wanted pictures are nearer to the playhead. */
  place: number;
}

export interface FrameWindow {
  /** Nearest first. */
  wanted: Map<Picture, Wanted>;
  /** Whether the limits left some pictures out. */
  full: boolean;
  /** The nearest picture that has arrived, while no size is known at all. */
  unmeasured?: { picture: Picture; blob: Blob };
}

export interface WindowLimits {
  /** The size to keep a frame at, given its own. */
  fitted(size: Size): Size;
  /** The most bytes. */
  budget: number;
  maxFrames: number;
}

export interface WindowState {
  pictures: readonly Picture[];
  travel: Travel;
  isHeld(picture: Picture): boolean;
  /** Stands for the size of pictures that have not been measured. */
  assumedSize: Size | undefined;
  /** Milliseconds of work that a frame must be worth. */
  cost: number;
}

/** Chooses the pictures to keep decoded, from those that have arrived: two ahead of the playhead for each one behind. */
export function chooseWindow(state: WindowState, { fitted, budget, maxFrames }: WindowLimits): FrameWindow {
  const { pictures, travel, isHeld, assumedSize, cost } = state;
  const chosen: FrameWindow = { wanted: new Map(), full: false };
  let bytes = 0;
  walkOutwards(travel, 2, (frame, offset) => {
    const picture = pictures[frame];
    const blob = picture?.file.blob;
    if (!picture || !blob || chosen.wanted.has(picture)) return undefined;
    if (!isHeld(picture) && !worthwhile(travel, cost, offset)) return undefined;
    const source = picture.size ?? assumedSize;
    if (!source) {
      chosen.unmeasured = { picture, blob };
      return "stop";
    }
    const size = fitted(source);
    const place = chosen.wanted.size;
    bytes += bytesOf(size);
    chosen.full = place > 0 && (bytes > budget || place >= maxFrames);
    if (chosen.full) return "stop";
    chosen.wanted.set(picture, { picture, blob, source, size, offset, place });
    return undefined;
  });
  return chosen;
}
