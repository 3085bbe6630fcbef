// Transforms count towards what a page can scroll. So an ancestor that is as wide as the scroller clips them, which cuts
// off nothing that is on screen. A scroller that is too narrow for its content even without them is left alone.
import { memo } from "@scrollreel/core/internal";
import { scheduleRead, unschedule } from "../../platform/frame-loop.js";
import { createResizeObserver } from "../../platform/observers.js";
import { supportsWebAnimations } from "../../platform/supports.js";
import { lineage } from "../../scroll/ancestors.js";
import { override } from "../../scroll/override.js";
import { clipElement, clipViewport } from "./clips.js";

/** Sizes are rounded to whole pixels. */
const SLACK_PX = 1;
/** `width: 100vw` makes a page too wide by its scrollbar, which nobody means it to be. */
const SCROLLBAR_PX = 20;

/** Each with the style that takes its travel off. */
type Travellers = Map<Element, Keyframe>;

/** An element that travels, with the ancestors between it and the scroller that it could widen. */
interface Exposure {
  traveller: Element;
  ancestors: Element[];
  scroller: Element;
}

/** Nothing if an ancestor clips it already. */
function exposureOf(traveller: Element, overflowOf: (element: Element) => string): Exposure | undefined {
  const { body, documentElement } = traveller.ownerDocument;
  // Only its containing block, or something around that, can clip an absolute element.
  const { offsetParent } = traveller as Partial<HTMLElement>;
  const isAbsolute = getComputedStyle(traveller).position === "absolute";
  const ancestors: Element[] = [];
  for (const ancestor of isAbsolute && offsetParent ? lineage(offsetParent) : lineage(traveller).slice(1)) {
    if (ancestor === body) return { traveller, ancestors, scroller: documentElement };
    const overflow = overflowOf(ancestor);
    if (overflow === "hidden" || overflow === "clip") break;
    if (overflow !== "visible") return { traveller, ancestors, scroller: ancestor };
    ancestors.push(ancestor);
  }
  return undefined;
}

/** By how many pixels a scroller's content is wider than it. */
function excessWidth(scroller: Element): number {
  const { body, documentElement, defaultView } = scroller.ownerDocument;
  const excess = scroller.scrollWidth - scroller.clientWidth;
  // A phone widens its viewport to what overflows, and narrows it again only later. Then the body has to tell.
  const isWidened = scroller === documentElement && scroller.scrollWidth <= (defaultView?.innerWidth ?? 0) + SLACK_PX;
  if (excess <= 0 || !isWidened) return excess;
  return parseFloat(getComputedStyle(body).marginInlineStart) + body.scrollWidth - scroller.clientWidth;
}

/** The elements that have to clip: for each traveller an ancestor, or else its scroller. */
function findClippers(exposures: readonly Exposure[], travellers: Travellers): Map<Element, Exposure> {
  const overrides = exposures.map(({ traveller }) => override(traveller, travellers.get(traveller) ?? {}));
  const clippers = new Map<Element, Exposure>();
  for (const exposure of exposures) {
    const { scroller, ancestors } = exposure;
    const excess = excessWidth(scroller);
    if (excess > SCROLLBAR_PX) continue;
    const spans = (ancestor: Element): boolean => ancestor.clientWidth >= scroller.clientWidth - SLACK_PX;
    const clipper = ancestors.find((ancestor) => spans(ancestor) && !travellers.has(ancestor));
    const fits = (element: Element): boolean => element.scrollWidth <= element.clientWidth + SLACK_PX;
    if (clipper ? fits(clipper) : excess <= SLACK_PX) clippers.set(clipper ?? scroller, exposure);
  }
  for (const animation of overrides) animation.cancel();
  return clippers;
}

interface Guard {
  add(traveller: Element, untravelled: Keyframe): void;
  remove(traveller: Element): void;
}

function createGuard(page: Document): Guard {
  const travellers: Travellers = new Map();
  const observed = new Set<Element>();
  const recheck = (): void => scheduleRead(check);
  const sizes = createResizeObserver(page, recheck);
  const children = new MutationObserver(recheck);
  let clips: (() => void)[] = [];

  function liftClips(): void {
    for (const lift of clips) lift();
    clips = [];
  }

  /** Content that comes later may be meant to scroll sideways. It is a new child, or resizes one. */
  function watch({ ancestors, scroller }: Exposure): void {
    for (const parent of [...ancestors, scroller]) children.observe(parent, { childList: true });
    for (const element of [...ancestors, ...scroller.children]) {
      if (!observed.has(element)) sizes.observe(element);
      observed.add(element);
    }
  }

  function check(): void {
    liftClips();
    const overflows = new Map<Element, string>();
    const overflowOf = (element: Element): string =>
      memo(overflows, element, () => getComputedStyle(element).overflowX);
    const exposures = [...travellers.keys()].flatMap((traveller) => exposureOf(traveller, overflowOf) ?? []);
    for (const [clipper, { scroller }] of findClippers(exposures, travellers)) {
      const isViewport = clipper === page.documentElement;
      clips.push(
        isViewport ? clipViewport(page, recheck) : clipElement(clipper, clipper === scroller ? "scroller" : "box"),
      );
    }
    for (const exposure of exposures) watch(exposure);
  }

  return {
    add(traveller, untravelled) {
      travellers.set(traveller, untravelled);
      recheck();
    },
    remove(traveller) {
      travellers.delete(traveller);
      sizes.disconnect();
      children.disconnect();
      observed.clear();
      if (travellers.size > 0) return recheck();
      unschedule(check);
      liftClips();
    },
  };
}

const guards = /* #__PURE__ */ new WeakMap<Document, Guard>();

/** Keeps an element's travel from widening its scroller, until the returned function is called. */
export function guardWidth(traveller: Element, untravelled: Keyframe): () => void {
  if (!supportsWebAnimations(traveller)) return () => {};
  const guard = memo(guards, traveller.ownerDocument, () => createGuard(traveller.ownerDocument));
  guard.add(traveller, untravelled);
  return () => guard.remove(traveller);
}
