// Against the viewport a pin is `position: fixed`. Within an inner scroller that would ignore the scroller's place,
// its clipping and its wheel, so there the pin is fixed to the scrolling content and moved back by as much.
import type { CssValue } from "@scrollreel/core/internal";
import type { Layout } from "../scroll/layout.js";
import { createEffect, type Effect } from "./native.js";

/** What a value becomes on an element whose animation sets `position`. `pinned` means fixed, and on screen. */
export function placed(property: string, value: CssValue | undefined, layout: Layout, pinned: boolean): typeof value {
  if (value === "fixed" && property === "position" && !pinned) return "absolute";
  const axis = ["left", "top"].indexOf(property);
  // A percentage means the viewport, however long the page is.
  const ofPort = axis >= 0 && /^[-\d.]+%$/.test(`${value}`) && (pinned || layout.horizontal === !axis);
  return ofPort ? (parseFloat(value as string) * (axis === 0 ? layout.port.width : layout.port.height)) / 100 : value;
}

/** The `translate` that holds a pin still within an inner scroller. */
export function counterScroll({ frameAt: { x, y }, horizontal, sign }: Layout, position: number): string {
  return `${(horizontal ? position * sign : 0) - x}px ${(horizontal ? 0 : position * sign) - y}px`;
}

export function counterScrollEffect(layout: Layout): Effect {
  const ends = [layout.marks.inStart - layout.screen, layout.marks.outEnd + layout.screen];
  return createEffect(new Map(ends.map((end) => [end, { translate: counterScroll(layout, end) }])), "both", layout);
}
