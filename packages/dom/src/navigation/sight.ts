// Where a target can be seen: within its scroller, clear of a fixed header and of the scroll padding.
import { isHtml, lineage, parentOf } from "../scroll/ancestors.js";
import { ancestryOf } from "../scroll/ancestry.js";
import { hasAnimatedBox } from "../scroll/animated-layout.js";
import { unitOf } from "../scroll/boxes.js";
import type { Layout } from "../scroll/layout.js";
import { leadingInset } from "../scroll/measure.js";
import { isOffset, toPixels } from "../scroll/offsets.js";
import { inLayoutPlaces } from "../scroll/override.js";
import { isViewport } from "../scroll/scroller.js";
import { edgesOf, pixelsOf, spanOf, type Edge, type Span } from "../scroll/span.js";

/** The scroll positions at which a target is in sight. */
export interface SightRange {
  from: number;
  to: number;
  /** Where a link to it should lead. A pinned target has no such place. */
  aligned?: number;
}

/** The part of the scroller that counts as in sight, from its leading edge. */
function clearPart(layout: Layout): { start: number; end: number } {
  const { scroller, screen, inset } = layout;
  const style = getComputedStyle(isViewport(scroller) ? scroller.ownerDocument.documentElement : scroller);
  const whole = screen + inset;
  function padding(edge: Edge): number {
    const value = style.getPropertyValue(`scroll-padding-${edge}`);
    return isOffset(value) ? toPixels(value, scroller, whole) : 0;
  }
  const [leading, trailing] = edgesOf(layout);
  const covered = leadingInset(layout, inset);
  return { start: Math.max(padding(leading), covered), end: whole - Math.max(padding(trailing), inset - covered) };
}

function paintedSpan(target: Element, { scroller, horizontal, sign, screen, inset }: Layout): Span {
  const box = target.getBoundingClientRect();
  const inner = !isViewport(scroller);
  const port = inner ? scroller.getBoundingClientRect() : { x: 0, y: 0 };
  const border = horizontal ? scroller.clientLeft : scroller.clientTop;
  const unit = unitOf(scroller);
  const offset = (horizontal ? box.x - port.x : box.y - port.y) / unit - (inner ? border : 0);
  const length = (horizontal ? box.width : box.height) / unit;
  return { start: sign > 0 ? offset : screen + inset - offset - length, length };
}

/** How far to scroll for a target to be in sight as it is painted, or as it was before a scroll by `since`. */
export function distanceToSight(target: Element, layout: Layout, since = 0): number {
  const clear = clearPart(layout);
  const { start, length } = paintedSpan(target, layout);
  const lead = start + since - clear.start;
  // Of a target longer than the scroller, the start is shown.
  const distance = lead < 0 ? lead : Math.min(lead, Math.max(0, start + since + length - clear.end));
  return Math.abs(distance) < 1 ? 0 : distance;
}

/** Whether it is fixed, or is a pin that rests in its page until that comes. */
function isPinned(target: Element, line: readonly Element[], scroller: Element): boolean {
  if (ancestryOf(target).fixed !== ancestryOf(scroller).fixed) return true;
  return line.some((element) => getComputedStyle(element).position === "absolute" && hasAnimatedBox(element));
}

/** Sticky content stands still from the scroll position `start`, for `length` pixels. */
function stuckSpan(sticky: Element, offset: number, layout: Layout): Span {
  const own = spanOf(sticky, layout);
  const parent = spanOf(parentOf(sticky) ?? sticky, layout);
  return { start: own.start - offset, length: parent.start + parent.length - own.start - own.length };
}

export function sightRange(target: Element, layout: Layout): SightRange {
  const ancestors = lineage(target);
  const line = ancestors.slice(0, ancestors.indexOf(layout.scroller));
  const [leading] = edgesOf(layout);
  const sticky = line.find((element) => isHtml(element) && getComputedStyle(element).position === "sticky");
  const stickyOffset = sticky ? pixelsOf(getComputedStyle(sticky), leading) : 0;
  const margin = pixelsOf(getComputedStyle(target), `scroll-margin-${leading}`);

  return inLayoutPlaces([target], () => {
    if (isPinned(target, line, layout.scroller)) return { from: -Infinity, to: Infinity };
    const clear = clearPart(layout);
    const { start, length } = spanOf(target, layout);
    const to = start - clear.start - margin;
    const from = Math.min(to, start + length - clear.end);
    if (!sticky) return { from, to, aligned: to };
    const stuck = stuckSpan(sticky, stickyOffset, layout);
    const after = (position: number): number => position + stuck.length;
    return {
      from: from > stuck.start + 1 ? after(from) : Math.min(from, stuck.start),
      to: to > stuck.start - 1 ? after(to) : to,
      aligned: from > stuck.start + 1 ? after(to) : Math.min(to, stuck.start),
    };
  });
}
