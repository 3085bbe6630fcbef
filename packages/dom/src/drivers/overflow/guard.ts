// Transforms count towards what a page can scroll. So an ancestor that is as wide as the scroller clips them, which cuts
// off nothing that is on screen. A scroller that is too narrow for its content even without them is left alone.
import { memo } from "@scrollreel/core/internal";
import { scheduleRead, unschedule } from "../../platform/frame-loop.js";
import { createResizeObserver } from "../../platform/observers.js";
import { supportsWebAnimations } from "../../platform/supports.js";
import { lineage } from "../../scroll/ancestors.js";
import { clipElement, clipViewport } from "./clips.js";

/** The properties that move an element sideways, with values that do not. */
export const UNTRAVELLED = {
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  left: "auto",
  right: "auto",
  marginLeft: "0",
  marginRight: "0",
};

/** Sizes are rounded to whole pixels. */
const SLACK_PX = 1;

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

function isTooWide(scroller: Element): boolean {
  const { body, documentElement, defaultView } = scroller.ownerDocument;
  if (scroller.scrollWidth <= scroller.clientWidth + SLACK_PX) return false;
  // A phone widens its viewport to what overflows, and narrows it again only later. Then the body has to tell.
  const isWidened = scroller === documentElement && scroller.scrollWidth <= (defaultView?.innerWidth ?? 0) + SLACK_PX;
  if (!isWidened) return true;
  return parseFloat(getComputedStyle(body).marginInlineStart) + body.scrollWidth > scroller.clientWidth + SLACK_PX;
}

/** The elements that have to clip: for each traveller an ancestor, or else its scroller. */
function findClippers(exposures: readonly Exposure[], travellers: ReadonlySet<Element>): Map<Element, Exposure> {
  const stilled = exposures.map(({ traveller }) => traveller.animate([UNTRAVELLED, UNTRAVELLED], { fill: "both" }));
  const clippers = new Map<Element, Exposure>();
  for (const exposure of exposures) {
    const { scroller, ancestors } = exposure;
    if (isTooWide(scroller)) continue;
    const spans = (ancestor: Element): boolean => ancestor.clientWidth >= scroller.clientWidth - SLACK_PX;
    clippers.set(ancestors.find((ancestor) => spans(ancestor) && !travellers.has(ancestor)) ?? scroller, exposure);
  }
  for (const animation of stilled) animation.cancel();
  return clippers;
}

interface Guard {
  add(traveller: Element): void;
  remove(traveller: Element): void;
}

function createGuard(page: Document): Guard {
  const travellers = new Set<Element>();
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
    const exposures = [...travellers].flatMap((traveller) => exposureOf(traveller, overflowOf) ?? []);
    for (const [clipper, { scroller }] of findClippers(exposures, travellers)) {
      const isViewport = clipper === page.documentElement;
      clips.push(
        isViewport ? clipViewport(page, recheck) : clipElement(clipper, clipper === scroller ? "scroller" : "box"),
      );
    }
    for (const exposure of exposures) watch(exposure);
  }

  return {
    add(traveller) {
      travellers.add(traveller);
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
export function guardWidth(traveller: Element): () => void {
  if (!supportsWebAnimations(traveller)) return () => {};
  const guard = memo(guards, traveller.ownerDocument, () => createGuard(traveller.ownerDocument));
  guard.add(traveller);
  return () => guard.remove(traveller);
}
