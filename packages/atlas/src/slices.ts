import { clamp, fail } from "@scrollreel/core/internal";
import type { Atlas, AtlasFrame, Rect, SliceKey } from "./model.js";

/** Where a slice is on a frame, or `undefined` where it is hidden or has not yet appeared. */
export function sliceAt(atlas: Atlas, name: string, frame: number): SliceKey | undefined {
  const { slices = [] } = atlas;
  const slice = slices.find((each) => each.name.normalize() === `${name}`.normalize());
  if (!slice) {
    fail(`there is no slice "${name}". The atlas has: ${slices.map((each) => each.name).join(", ") || "none"}.`);
  }
  const key = slice.keys.findLast((each) => each.frame <= frame);
  return key?.bounds.width && key.bounds.height ? key : undefined;
}

/** The part of a frame that lies within a rectangle of its untrimmed box. */
function crop(frame: AtlasFrame, box: Rect): AtlasFrame {
  const left = clamp(box.x - frame.offsetX, 0, frame.width);
  const top = clamp(box.y - frame.offsetY, 0, frame.height);
  const right = clamp(box.x + box.width - frame.offsetX, left, frame.width);
  const bottom = clamp(box.y + box.height - frame.offsetY, top, frame.height);
  return {
    ...frame,
    x: frame.x + (frame.rotated ? frame.height - bottom : left),
    y: frame.y + (frame.rotated ? left : top),
    width: right - left,
    height: bottom - top,
    offsetX: frame.offsetX + left - box.x,
    offsetY: frame.offsetY + top - box.y,
    sourceWidth: box.width,
    sourceHeight: box.height,
  };
}

/** The atlas with every frame cut down to a slice, and given the slice's pivot and nine-slice borders. */
export function sliceAtlas(atlas: Atlas, name: string): Atlas {
  const frames = atlas.frames.map((frame, index): AtlasFrame => {
    const key = sliceAt(atlas, name, index);
    if (!key) return { ...frame, width: 0, height: 0 };
    const { bounds, borders, pivot } = key;
    const fractions = pivot && { x: pivot.x / bounds.width, y: pivot.y / bounds.height };
    return { ...crop(frame, bounds), borders, pivot: fractions };
  });
  return { ...atlas, frames, slices: undefined };
}
