// A browser scrolls to where an element is laid out. An animated one may be transparent there, or pinned elsewhere.
import { clamp } from "@scrollreel/core/internal";
import { opacityAt } from "../drivers/animated.js";
import { lineage } from "../scroll/ancestors.js";
import type { Layout } from "../scroll/layout.js";
import { inLayoutPlaces } from "../scroll/override.js";
import { trackAround } from "../scroll/rows.js";
import { readPosition, scrollTo } from "../scroll/scroller.js";
import { sceneAround } from "../scroll/tracker.js";
import { viewAt } from "../scroll/view.js";
import type { SeekStep } from "./seek.js";
import { distanceToSight, sightRange, type SightRange } from "./sight.js";

/** "load" is the hash with which the page was opened. */
export type RevealCause = "focus" | "link" | "load";

/** A target, and what its scene does to it. */
interface Subject {
  target: Element;
  layout: Layout;
  /** How opaque it is at a scroll position, if anything animates it. */
  opacity?: (position: number) => number;
  /** Where a track has it in the middle, if it is in one. */
  centred?: number;
}

/** Places tried in each of the hold and the exit. */
const TRIES = 40;
/** Some things show only as their scene leaves, so this much of the exit is tried too. */
const EXIT_SHARE = 0.9;
/** A smaller difference in opacity is not worth a scroll. */
const FAINT = 0.01;

function subjectOf(target: Element): Subject | undefined {
  const scene = sceneAround(target);
  const layout = scene?.layout;
  if (!layout) return undefined;
  const line = lineage(target);
  const animated = line.slice(0, line.indexOf(scene.element) + 1).flatMap((each) => opacityAt.get(each) ?? []);
  const opacity = (at: number): number => animated.reduce((all, own) => all * own(viewAt(layout, at)), 1);
  const track = trackAround(line, layout.scroller);
  const centred = track && inLayoutPlaces([target], () => track.positionOf(target));
  return { target, layout, centred, opacity: animated.length > 0 ? opacity : undefined };
}

function needsScroll({ target, layout, opacity, centred }: Subject, cause: RevealCause, overruled: boolean): boolean {
  if (centred !== undefined) return true;
  const inSight = distanceToSight(target, layout) === 0;
  if (opacity) {
    const now = readPosition(layout);
    return cause !== "focus" || !inSight || viewAt(layout, now).side !== "within" || opacity(now) < 1 - FAINT;
  }
  // From below, a browser finds a held page where it has stuck: at the end of its hold.
  if (cause !== "focus" && getComputedStyle(target).position === "sticky") return true;
  return !inSight && (overruled || layout.inset > 0);
}

/** The nearest position within a range at which the scene has come in and the target is most opaque. */
function mostOpaque(opacity: (at: number) => number, { marks }: Layout, range: SightRange, wanted: number): number {
  const { inEnd, outStart, outEnd } = marks;
  const nearest = clamp(clamp(wanted, inEnd, outStart), range.from, range.to);
  return Array.from({ length: TRIES + 1 }, (_, index) => index / TRIES)
    .flatMap((share) => [inEnd + (outStart - inEnd) * share, outStart + (outEnd - outStart) * share * EXIT_SHARE])
    .map((position) => clamp(position, range.from, range.to))
    .sort((a, b) => Math.abs(a - nearest) - Math.abs(b - nearest))
    .reduce((chosen, position) => (opacity(position) > opacity(chosen) + FAINT ? position : chosen), nearest);
}

/** Scrolls to where a target is in sight and most opaque, unless the browser has done as well. */
export function reveal(target: Element, cause: RevealCause, overruled: boolean): SeekStep | undefined {
  const subject = subjectOf(target);
  if (!subject || !needsScroll(subject, cause, overruled)) return undefined;
  const { layout, opacity, centred } = subject;
  const behavior = cause === "load" ? "instant" : "auto";
  // A browser does not go to a hash whose target is rendered later, and an inner scroller may itself be out of sight.
  if (cause === "load") target.scrollIntoView({ behavior });
  const range = sightRange(target, layout);
  const aligned = cause === "focus" ? undefined : range.aligned;
  const wanted = centred ?? aligned ?? readPosition(layout);
  const position = opacity ? mostOpaque(opacity, layout, range, wanted) : clamp(wanted, range.from, range.to);
  scrollTo(layout, position, behavior);

  // The range is that of the layout. Only now can it be seen whether a transform has taken the target from there.
  return () => {
    const isPinned = range.aligned === undefined;
    const distance = isPinned || !opacity ? 0 : distanceToSight(target, layout);
    if (distance === 0) return undefined;
    // The transform may be an entrance that is still playing, so its place in the layout must stay in sight too.
    scrollTo(layout, clamp(readPosition(layout) + distance, range.from, range.to), behavior);
    return () => undefined;
  };
}
