import type { AtlasFrame } from "@scrollreel/atlas";

/** Gives frames one box that holds them all with their pivots on one point, so that a clip neither jitters nor resizes. */
export function alignFrames(frames: readonly AtlasFrame[]): readonly AtlasFrame[] {
  // Whole pixels, or a frame would be resampled.
  const pivotX = (frame: AtlasFrame): number => Math.round((frame.pivot?.x ?? 0) * frame.sourceWidth);
  const pivotY = (frame: AtlasFrame): number => Math.round((frame.pivot?.y ?? 0) * frame.sourceHeight);
  const most = (measure: (frame: AtlasFrame) => number): number =>
    frames.reduce((max, frame) => Math.max(max, measure(frame)), -Infinity);
  const x = most(pivotX);
  const y = most(pivotY);
  const sourceWidth = x + most((frame) => frame.sourceWidth - pivotX(frame));
  const sourceHeight = y + most((frame) => frame.sourceHeight - pivotY(frame));
  if (frames.every((frame) => frame.sourceWidth === sourceWidth && frame.sourceHeight === sourceHeight)) return frames;

  return frames.map((frame) => {
    // A mirrored frame's offsets count from the far side.
    const before = x - pivotX(frame);
    const above = y - pivotY(frame);
    const left = frame.flipX ? sourceWidth - frame.sourceWidth - before : before;
    const top = frame.flipY ? sourceHeight - frame.sourceHeight - above : above;
    const { borders, pivot } = frame;
    return {
      ...frame,
      sourceWidth,
      sourceHeight,
      offsetX: frame.offsetX + left,
      offsetY: frame.offsetY + top,
      pivot: pivot && { x: x / sourceWidth, y: y / sourceHeight },
      borders: borders && {
        left: borders.left + left,
        top: borders.top + top,
        right: borders.right + sourceWidth - left - frame.sourceWidth,
        bottom: borders.bottom + sourceHeight - top - frame.sourceHeight,
      },
    };
  });
}
