// A row that crosses its parent during a hold. Its travel, in pixels, is turned into positions of the page's own scroll.
import { resolveEasing, type Phase } from "@scrollreel/core";
import { clamp, type Marks } from "@scrollreel/core/internal";
import { reducedMotion } from "../platform/media.js";
import { layoutBox, pixelsOf, spanOf, type Span } from "./boxes.js";
import { mapMarks, marksBetween, type Layout } from "./layout.js";
import { trackRows } from "./measure.js";
import { toPixels, type SceneOptions } from "./options.js";
import { oncePerPass } from "./pass.js";
import type { ScrollAxis } from "./scroller.js";
import { invalidate, sceneAround } from "./tracker.js";

export type TrackTiming = Pick<Phase, "range" | "easing">;

interface Journey {
  /** The scene whose hold moves the row. */
  page: Layout;
  /** The row's direction, and the part of the scroller through which it is seen. */
  axis: ScrollAxis;
  window: Span;
  /** Pixels that the row travels in all. */
  distance: number;
}

/** Halvings that invert an easing to well under a pixel. */
const HALVINGS = 20;

function invert(ease: (share: number) => number, eased: number): number {
  let share = 0;
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const further = share + 2 ** -halving;
    if (ease(further) <= eased) share = further;
  }
  return share;
}

const journeyOf = /* #__PURE__ */ oncePerPass((row): Journey | undefined => {
  const track = row.parentElement;
  const page = sceneAround(row)?.scene.measure();
  if (!track || !page) return undefined;
  const style = getComputedStyle(track);
  const axis = { scroller: page.scroller, horizontal: true, sign: style.direction === "rtl" ? -1 : 1 };
  const window = spanOf(track, axis);
  const padding = (pixelsOf(style, "padding-left") + pixelsOf(style, "padding-right")) * page.zoom;
  // Under reduced motion the reader scrolls the track by hand.
  const travels = !reducedMotion.get() && page.marks.outStart > page.marks.inEnd;
  const distance = travels ? layoutBox(row, page.scroller).width - (window.length - padding) : 0;
  return { page, axis, window, distance };
});

/** The scroll position at which the row has travelled so far. Beyond its ends, as if it went on at its mean speed. */
function positionAfter(travel: number, { page, distance }: Journey, { range = [0, 1], easing }: TrackTiming): number {
  const eased = travel / distance;
  const share = eased > 0 && eased < 1 ? invert(resolveEasing(easing), eased) : eased;
  const { inEnd, outStart } = page.marks;
  return inEnd + (outStart - inEnd) * (range[0] + (range[1] - range[0]) * share);
}

function marksOnJourney(element: Element, options: SceneOptions, journey: Journey, timing: TrackTiming): Marks {
  const { page, window, distance } = journey;
  const { start, length } = spanOf(element, journey.axis);
  const enters = start - window.start - window.length + toPixels(options.start, element, window.length);
  const leaves = start - window.start + length - toPixels(options.end, element, window.length);
  const travel = marksBetween(enters, leaves, length);
  const reachable = options.clamp ? mapMarks(travel, (mark) => clamp(mark, 0, distance)) : travel;
  const marks = mapMarks(reachable, (mark) => positionAfter(mark, journey, timing));
  // What is already in when the row sets off enters with the page, and what is still in at the end leaves with it.
  const entry = reachable.inEnd < 1 ? page.marks : marks;
  const exit = reachable.outStart > distance - 1 ? page.marks : marks;
  const outStart = Math.max(entry.inEnd, exit.outStart);
  return { inStart: entry.inStart, inEnd: entry.inEnd, outStart, outEnd: Math.max(outStart, exit.outEnd) };
}

/** Lets scenes, focus and links find their places in a row, until the returned function is called. */
export function followTrack(row: HTMLElement, timing: TrackTiming): () => void {
  trackRows.set(row, {
    layoutOf(element, options) {
      const journey = journeyOf(row);
      if (!journey || journey.distance < 1) return journey?.page;
      return { ...journey.page, marks: marksOnJourney(element, options, journey, timing) };
    },
    positionOf(element) {
      const journey = journeyOf(row);
      if (!journey || journey.distance < 1) return undefined;
      const { start, length } = spanOf(element, journey.axis);
      const centred = start - journey.window.start - Math.max(0, journey.window.length - length) / 2;
      return positionAfter(clamp(centred, 0, journey.distance), journey, timing);
    },
  });
  invalidate(row);
  const unsubscribe = reducedMotion.subscribe(() => invalidate(row));
  return () => {
    unsubscribe();
    trackRows.delete(row);
  };
}
