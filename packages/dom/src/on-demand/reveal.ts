// Brings the target of a link or of the focus into sight. The browser scrolls to it first. Ours is the last word, once
// the page is still again. This loads on demand.
import { clamp } from "@scrollreel/core/internal";
import {
  ancestryOf,
  edgesOf,
  hasAnimatedBox,
  inclusiveAncestors,
  isHtml,
  isLenisScrolling,
  isOffset,
  isViewport,
  leadingInset,
  measureNow,
  measurePass,
  opacityAt,
  parentOf,
  pixelsOf,
  readOffsets,
  readPosition,
  sceneAround,
  scheduleRead,
  scrollersInUse,
  scrollTo,
  spanOf,
  stateAt,
  toPixels,
  trackAround,
  paintedSpan,
  unschedule,
  type Cleanup,
  type Edge,
  type Layout,
  type Span,
  type RevealStep,
} from "./engine.js";

/** Frames without movement after which the browser's own scroll is over, and new pages fit their scroller. */
const QUIET_FRAMES = 4;

/** A number that changes when any scroller moves. */
function totalScrolled(): number {
  return scrollersInUse()
    .map(readOffsets)
    .reduce((sum, { x, y }) => sum + x + y, 0);
}

export function whenStill(first: RevealStep, done: () => void): Cleanup {
  let waiting = { step: first, quietFrames: 0, scrolled: totalScrolled(), overruled: false };

  function poll(): void {
    const isLenisBusy = scrollersInUse().some(isLenisScrolling);
    const scrolled = totalScrolled();
    waiting.overruled ||= isLenisBusy;
    waiting.quietFrames = isLenisBusy || scrolled !== waiting.scrolled ? 0 : waiting.quietFrames + 1;
    waiting.scrolled = scrolled;
    if (waiting.quietFrames >= QUIET_FRAMES) {
      measureNow();
      const step = waiting.step(waiting.overruled);
      if (!step) return done();
      waiting = { step, quietFrames: 0, scrolled: totalScrolled(), overruled: false };
    }
    scheduleRead(poll);
  }

  scheduleRead(poll);
  return () => unschedule(poll);
}

/** The scroll positions at which a target is in sight. */
interface SightRange {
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

/** How far to scroll for a target to be in sight as it is painted, or as it was before a scroll by `since`. */
function distanceToSight(target: Element, layout: Layout, since = 0): number {
  const clear = clearPart(layout);
  const { start, length } = paintedSpan(target.getBoundingClientRect(), layout);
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

function sightRange(target: Element, layout: Layout): SightRange {
  const ancestors = inclusiveAncestors(target);
  const line = ancestors.slice(0, ancestors.indexOf(layout.scroller));
  const [leading] = edgesOf(layout);
  const sticky = line.find((element) => isHtml(element) && getComputedStyle(element).position === "sticky");
  const stickyOffset = sticky ? pixelsOf(getComputedStyle(sticky), leading) : 0;
  const margin = pixelsOf(getComputedStyle(target), `scroll-margin-${leading}`);

  return measurePass([target], () => {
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

/** "load" is the hash with which the page was opened. */
type RevealCause = "focus" | "link" | "load";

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
  const around = sceneAround(target);
  const layout = around?.layout;
  if (!layout) return undefined;
  const line = inclusiveAncestors(target);
  const animated = line.slice(0, line.indexOf(around.scene.element) + 1).flatMap((each) => opacityAt.get(each) ?? []);
  const opacity = (at: number): number => animated.reduce((all, own) => all * own(stateAt(layout, at)), 1);
  const track = trackAround(target, layout.scroller);
  const centred = track && measurePass([target], () => track.positionOf(target));
  return { target, layout, centred, opacity: animated.length > 0 ? opacity : undefined };
}

function needsScroll({ target, layout, opacity, centred }: Subject, cause: RevealCause, overruled: boolean): boolean {
  if (centred !== undefined) return true;
  const inSight = distanceToSight(target, layout) === 0;
  if (opacity) {
    const now = readPosition(layout);
    return cause !== "focus" || !inSight || stateAt(layout, now).side !== "within" || opacity(now) < 1 - FAINT;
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
function reveal(target: Element, cause: RevealCause, overruled: boolean): RevealStep | undefined {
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

/** For a target that the reader has tabbed to. */
export function revealTabbed(target: Element): RevealStep {
  return (overruled) => (target.matches(":focus-visible") ? reveal(target, "focus", overruled) : undefined);
}

/**
 * Focus from a script asks to be shown only if the browser then scrolls to it, which `preventScroll` forbids.
 * Focus from a click, and focus that comes back with its tab, never makes the browser scroll.
 * `before` is the scroll position from before the focus.
 */
export function revealFocused(target: Element, layout: Layout, before: number): RevealStep | undefined {
  const distance = distanceToSight(target, layout, readPosition(layout) - before);
  if (distance === 0) return undefined;
  return (overruled) => {
    const approached = (readPosition(layout) - before) / distance > 0.5;
    const arrived = approached && Math.abs(distanceToSight(target, layout)) < layout.screen;
    return arrived ? revealTabbed(target)(overruled) : undefined;
  };
}

/** For the target of a link, which a router may render only after the click. */
export function revealLinked(findTarget: () => Element | null): RevealStep {
  return (overruled) => {
    const target = findTarget();
    return target ? reveal(target, "link", overruled) : undefined;
  };
}

/** After a reload or Back the browser restores the reader's place, which outranks the hash. */
function wasRestored({ performance, scrollY, document }: Window): boolean {
  const [arrival] = (performance.getEntriesByName?.(document.URL) ?? []) as PerformanceNavigationTiming[];
  return scrollY !== 0 && (arrival?.type === "reload" || arrival?.type === "back_forward");
}

/**
 * Whether the browser went to a target in a server's HTML, and the reader left it before our script came. One look is
 * not enough: a smooth scroll may not have arrived at first, and attaching the scenes may move the target since.
 */
function wasLeft(target: Element, firstBox: DOMRect | undefined, { innerHeight }: Window): boolean {
  const layout = sceneAround(target)?.layout;
  if (!layout || !firstBox) return false;
  return [firstBox, target.getBoundingClientRect()].every((box) => {
    const { start } = paintedSpan(box, layout);
    const isStartOutOfSight = start < -1 || start > layout.screen + layout.inset;
    // An inner scroller may itself have been scrolled away.
    return isStartOutOfSight || box.bottom < -1 || box.top > innerHeight;
  });
}

/**
 * For the target of the hash with which the page was opened. `firstBox` is where it was when its scene was attached,
 * if the browser had gone to it by then.
 */
export function revealOpened(
  target: Element,
  firstBox: DOMRect | undefined,
  view: Window,
  onStill: () => void,
): RevealStep {
  return (overruled) => {
    onStill();
    return wasRestored(view) || wasLeft(target, firstBox, view) ? undefined : reveal(target, "load", overruled);
  };
}
