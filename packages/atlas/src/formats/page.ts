import type { Insets, Rect, Sheet } from "../model.js";
import type { AtlasDraft } from "../options.js";
import { fieldsOf, numberOf } from "../syntax/json.js";

/** What a reader makes of one data file. */
export interface Page extends AtlasDraft {
  /** The frames are in the packer's order, which is not play order. */
  unordered?: boolean;
  /** Written by Flash or Animate, whose frame names end in a four-digit counter. */
  adobe?: boolean;
  /** Clips as lists of frame names or numbers. The frames may be on other pages. */
  animations?: unknown;
  /** The other data files of a multipack. */
  related?: readonly string[];
}

export interface LocatedPage extends Page {
  url: string;
}

/** Reads `{x, y, w, h}`. A missing value is NaN, which the final check reports with the frame's name. */
export function rectOf(value: unknown): Rect {
  const { x, y, w, h, width = w, height = h } = fieldsOf(value);
  // free-tex-packer scales without rounding. Pixi rounds down, and so do we.
  const pixels = (length: unknown): number => Math.floor(numberOf(length) ?? NaN);
  return { x: pixels(x), y: pixels(y), width: pixels(width), height: pixels(height) };
}

export function pointOf(value: unknown): { x: number; y: number } | undefined {
  const { x, y } = fieldsOf(value);
  return value ? { x: numberOf(x) ?? 0, y: numberOf(y) ?? 0 } : undefined;
}

/** The borders that lie between a box of this size and the centre rectangle of its nine slices. */
export function insetsAround(centre: Rect, width: number, height: number): Insets {
  const { x, y } = centre;
  return { top: y, right: width - x - centre.width, bottom: height - y - centre.height, left: x };
}

/** An empty `url` stands for an image that the file does not name. */
export function sheetOf(image: unknown, size?: unknown): Sheet {
  const { width, height } = rectOf(size);
  return { url: typeof image === "string" ? image : "", width: width || undefined, height: height || undefined };
}
