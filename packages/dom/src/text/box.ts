/** A rectangle in the overlay's own CSS pixels. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Edges this close, in pixels, count as one. */
const TOLERANCE = 0.5;

export const widthOf = (box: Box): number => box.right - box.left;

export const heightOf = (box: Box): number => box.bottom - box.top;

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** Grows a box by a margin, and on to whole pixels, since text is blurred in a moving box that lies between them. */
export function grow(box: Box, margin: number): Box {
  return {
    left: Math.floor(box.left - margin),
    top: Math.floor(box.top - margin),
    right: Math.ceil(box.right + margin),
    bottom: Math.ceil(box.bottom + margin),
  };
}

export function touches(a: Box, b: Box): boolean {
  const gapAcross = Math.max(a.left - b.right, b.left - a.right);
  const gapDown = Math.max(a.top - b.bottom, b.top - a.bottom);
  return gapAcross < TOLERANCE && gapDown < TOLERANCE;
}

const spansMiddleX = (outer: Box, inner: Box): boolean =>
  Math.abs(inner.left + inner.right - outer.left - outer.right) <= widthOf(outer);

const spansMiddleY = (outer: Box, inner: Box): boolean =>
  Math.abs(inner.top + inner.bottom - outer.top - outer.bottom) <= heightOf(outer);

export const holdsCentre = (outer: Box, inner: Box): boolean =>
  spansMiddleX(outer, inner) && spansMiddleY(outer, inner);

/** Tight lines overlap, so it takes more than that: one box must reach the middle of the other. */
export function onSameLine(a: Box, b: Box, vertical: boolean): boolean {
  const spansMiddle = vertical ? spansMiddleX : spansMiddleY;
  return spansMiddle(a, b) || spansMiddle(b, a);
}
