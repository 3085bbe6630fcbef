// A browser scrolls to where an element is laid out. An animated one may be transparent there, or pinned elsewhere.
import { clamp } from "@scrollreel/core/internal";
import { opacityAt } from "../drivers/animated.js";
import { lineage } from "../scroll/ancestors.js";
import { readPosition, scrollTo } from "../scroll/layout.js";
import { tracked } from "../scroll/tracker.js";
import { viewAt } from "../scroll/view.js";

/** Places tried in each of the hold and the exit. */
const TRIES = 40;
/** A smaller difference in opacity is not worth a scroll. */
const FAINT = 0.01;

/** For an element that carries its content past during the hold: how far along the hold a target is in the middle. */
export const carriers: WeakMap<Element, (target: Element) => number> = /* #__PURE__ */ new WeakMap();

/**
 * Scrolls to the nearest place where an animated target's scene has come in and the target is most opaque.
 * A focused target that can be seen is left where it is.
 */
export function reveal(target: Element | null, cause: "focus" | "link" | "load"): void {
  const line = lineage(target);
  const scene = line.map((element) => [...tracked].find((each) => each.element === element)).find(Boolean);
  const layout = scene?.layout;
  const behavior = cause === "load" ? "instant" : "auto";
  const animated = line.slice(0, line.indexOf(scene?.element as Element)).flatMap((each) => opacityAt.get(each) ?? []);
  // From below, a browser finds a held page where it has stuck: at the end of its hold.
  if (layout && cause !== "focus" && line[1] === scene.element && getComputedStyle(target!).position === "sticky")
    return scrollTo(layout, layout.top, behavior);
  if (!layout || !animated.length) return;
  const opacity = (at: number): number => animated.reduce((all, own) => all * own(viewAt(layout, at)), 1);
  const carrier = line.map((element) => carriers.get(element)).find(Boolean);
  const now = readPosition(layout);
  if (cause === "focus" && !carrier && viewAt(layout, now).side === "within" && opacity(now) > 1 - FAINT) return;

  // A browser does not go to a hash whose target is rendered later.
  if (cause === "load") target!.scrollIntoView({ behavior });
  const { inEnd: from, outStart: to, outEnd: end } = layout.marks;
  const nearest = clamp(carrier ? from + (to - from) * carrier(target!) : readPosition(layout), from, to);
  // Some things show only as their scene leaves, so most of the exit is tried too.
  const best = Array.from({ length: TRIES + 1 }, (_, index) => index / TRIES)
    .flatMap((share) => [from + (to - from) * share, to + (end - to) * share * 0.9])
    .sort((a, b) => Math.abs(a - nearest) - Math.abs(b - nearest))
    .reduce((chosen, place) => (opacity(place) > opacity(chosen) + FAINT ? place : chosen), nearest);
  scrollTo(layout, best, behavior);
}
