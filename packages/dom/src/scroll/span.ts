import { layoutBox, portSize } from "./boxes.js";
import type { ScrollAxis } from "./scroller.js";

/** A stretch of a scroller's content, counted from where scrolling starts. */
export interface Span {
  start: number;
  length: number;
}

export type Edge = "top" | "right" | "bottom" | "left";

/** The side of a box that scrolling reaches first, then the other. */
export function edgesOf({ horizontal, sign }: ScrollAxis): [leading: Edge, trailing: Edge] {
  if (horizontal) return sign > 0 ? ["left", "right"] : ["right", "left"];
  return sign > 0 ? ["top", "bottom"] : ["bottom", "top"];
}

export function portLength({ scroller, horizontal }: ScrollAxis): number {
  const { width, height } = portSize(scroller);
  return horizontal ? width : height;
}

export function spanOf(element: Element, axis: ScrollAxis): Span {
  const box = layoutBox(element, axis.scroller);
  const offset = axis.horizontal ? box.x : box.y;
  const length = axis.horizontal ? box.width : box.height;
  return { start: axis.sign > 0 ? offset : portLength(axis) - offset - length, length };
}

/** A length of a computed style. A keyword counts as 0. */
export function pixelsOf(style: CSSStyleDeclaration, property: string): number {
  return parseFloat(style.getPropertyValue(property)) || 0;
}
