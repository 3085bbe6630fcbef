// Transforms count towards what a page can scroll. So the nearest ancestor that is as wide as the scroller clips them,
// which cuts off nothing that is on screen. A scroller that is too narrow for its content anyway is left alone.
//
// Only elements that are displaced now take part, which leaves out a distant entrance. This loads on demand.
import { memo, sameData } from "@scrollreel/core/internal";
import {
  afterWrites,
  allowsScrolling,
  combine,
  createResizeObserver,
  holdAttribute,
  inclusiveAncestors,
  measurePass,
  overflowOf,
  override,
  scheduleRead,
  unschedule,
  windowOf,
  type Cleanup,
  type OverflowGuard,
} from "./engine.js";

/** Sizes are rounded to whole pixels. */
const SLACK_PX = 1;
/** `width: 100vw` makes a page too wide by its scrollbar, which nobody means it to be. */
const SCROLLBAR_PX = 20;

/** A scroller that an element could widen, and the element's ancestors within it, innermost first. */
interface OverflowPath {
  scroller: Element;
  ancestors: Element[];
}

/** Nothing if an ancestor clips the element already. Call it within a pass. */
function overflowPathOf(element: Element): OverflowPath | undefined {
  const { body, documentElement } = element.ownerDocument;
  // Only its containing block, or something around that, can clip an absolute element.
  const isAbsolute = getComputedStyle(element).position === "absolute";
  const containingBlock = isAbsolute ? (element as Partial<HTMLElement>).offsetParent : undefined;
  const ancestors: Element[] = [];
  for (const ancestor of containingBlock ? inclusiveAncestors(containingBlock) : inclusiveAncestors(element).slice(1)) {
    if (ancestor === body) return { ancestors, scroller: documentElement };
    const overflow = overflowOf(ancestor).x;
    if (allowsScrolling(overflow)) return { ancestors, scroller: ancestor };
    if (overflow !== "visible") break;
    ancestors.push(ancestor);
  }
  return undefined;
}

const outermostOf = ({ ancestors, scroller }: OverflowPath): Element => ancestors.at(-1) ?? scroller;

/** By how many pixels a scroller's content is wider than it. */
function excessWidth(scroller: Element): number {
  const { body, documentElement } = scroller.ownerDocument;
  const excess = scroller.scrollWidth - scroller.clientWidth;
  // A phone widens its viewport to what overflows, and narrows it again only later. Then the body has to tell.
  const isWidened = scroller === documentElement && scroller.scrollWidth <= windowOf(scroller).innerWidth + SLACK_PX;
  if (excess <= 0 || !isWidened) return excess;
  return parseFloat(getComputedStyle(body).marginInlineStart) + body.scrollWidth - scroller.clientWidth;
}

/** The element that has to clip, if any may. Call it while nothing is displaced. */
function findClipper({ scroller, ancestors }: OverflowPath, moves: (element: Element) => boolean): Element | undefined {
  const excess = excessWidth(scroller);
  if (excess > SCROLLBAR_PX) return undefined;
  const spans = (ancestor: Element): boolean => ancestor.clientWidth >= scroller.clientWidth - SLACK_PX;
  const fits = (ancestor: Element): boolean => ancestor.scrollWidth <= ancestor.clientWidth + SLACK_PX;
  // `overflow` does nothing on a table's rows and their groups.
  const canClip = (ancestor: Element): boolean => !getComputedStyle(ancestor).display.startsWith("table-");
  const clipper = ancestors.find((each) => !moves(each) && spans(each) && fits(each) && canClip(each));
  return clipper ?? (excess <= SLACK_PX ? scroller : undefined);
}

/** Whether the body paints nothing at its own edges, and places nothing by them. */
function isPlain(body: CSSStyleDeclaration, root: CSSStyleDeclaration): boolean {
  const hasBackground = ({ backgroundColor, backgroundImage }: CSSStyleDeclaration): boolean =>
    backgroundColor !== "rgba(0, 0, 0, 0)" || backgroundImage !== "none";
  // The body's background goes to the whole canvas, unless the root has its own.
  const paintsItself = hasBackground(body) && hasBackground(root);
  return !paintsItself && body.borderWidth === "0px" && body.boxShadow === "none" && body.position === "static";
}

/** Turns the body's side margins into padding, so that it spans the viewport and its content stays where it is. */
function widenBody({ body, documentElement }: Document): Animation {
  const { paddingLeft, paddingRight } = getComputedStyle(body);
  const box = body.getBoundingClientRect();
  const root = documentElement.getBoundingClientRect();
  const wide = {
    width: "auto",
    maxWidth: "none",
    marginLeft: "0",
    marginRight: "0",
    paddingLeft: `calc(${paddingLeft} + ${box.left - root.left}px)`,
    paddingRight: `calc(${paddingRight} + ${root.right - box.right}px)`,
  };
  const animation = override(body, wide);
  animation.persist();
  return animation;
}

/**
 * Clipping the viewport stops the wheel, but a phone would still zoom out to what overflows. So the body clips too,
 * where that shows no edge. The choice depends on the styles of both: `changed` is called when those may have.
 */
function clipViewport(page: Document, changed: () => void): Cleanup {
  const { body, documentElement } = page;
  const bodyStyle = getComputedStyle(body);
  const rootStyle = getComputedStyle(documentElement);
  const spans = body.offsetWidth >= documentElement.clientWidth - SLACK_PX;
  // A dialog locks the scroll with `overflow` on the body. That reaches the viewport only while the root has none.
  const bodyRulesViewport = rootStyle.overflow === "visible" && bodyStyle.overflow !== "visible";
  const widened = !bodyRulesViewport && !spans && isPlain(bodyStyle, rootStyle) ? widenBody(page) : undefined;
  const unclip = bodyRulesViewport
    ? holdAttribute(body, "clip-scroller")
    : combine(holdAttribute(documentElement, "clip"), (spans || widened) && holdAttribute(body, "clip"));
  const attributes = new MutationObserver(changed);
  for (const element of [body, documentElement]) attributes.observe(element, { attributes: true });
  return combine(
    () => attributes.disconnect(),
    () => widened?.cancel(),
    unclip,
  );
}

type GuardElement = (element: Element, untravelled: Keyframe) => OverflowGuard;

function createGuard(page: Document): GuardElement {
  const guarded = new Set<Element>();
  /** Each with the style that takes its travel off. */
  const displaced = new Map<Element, Keyframe>();
  /** Those that have been displaced since the last look. */
  const arrivals = new Set<Element>();
  /** The outermost ancestors of the paths that have been dealt with. */
  const settled = new Set<Element>();
  /** Each clipping element, with what makes it stop. */
  const clips = new Map<Element, Cleanup>();
  const scrollers = new Set<Element>();
  /** These wait for a frame, since to observe while sizes are being reported is a "ResizeObserver loop" error. */
  const unwatched: OverflowPath[] = [];
  const observed = new Set<Element>();
  const sizes = createResizeObserver(page, noteChange);
  const children = new MutationObserver(noteChange);
  let decidedWidths: number[] = [];
  let isChanging = false;

  const readWidths = (): number[] => Array.from(scrollers, ({ clientWidth }) => clientWidth);

  function noteChange(): void {
    isChanging = true;
    scheduleRead(followChange);
  }

  /** Content that comes later may be meant to scroll sideways. It is a new child, or resizes one. */
  function watch({ scroller, ancestors }: OverflowPath): void {
    for (const parent of [...ancestors, scroller]) children.observe(parent, { childList: true });
    const boxes = observed.has(scroller) ? ancestors : [...ancestors, scroller, ...scroller.children];
    for (const box of boxes) {
      if (!observed.has(box)) sizes.observe(box);
      observed.add(box);
    }
  }

  function clip(clipper: Element, { scroller }: OverflowPath): Cleanup {
    if (clipper === page.documentElement) return clipViewport(page, () => scheduleRead(decide));
    return holdAttribute(clipper, clipper === scroller ? "clip-scroller" : "clip");
  }

  function liftClips(): void {
    combine(...clips.values())();
    clips.clear();
    settled.clear();
  }

  const pathsOf = (elements: Iterable<Element>): OverflowPath[] =>
    measurePass([], () => [...elements].flatMap((element) => overflowPathOf(element) ?? []));

  function forgetRemoved(): void {
    for (const element of [...observed, ...scrollers].filter(({ isConnected }) => !isConnected)) {
      sizes.unobserve(element);
      observed.delete(element);
      scrollers.delete(element);
    }
  }

  function decide(): void {
    liftClips();
    forgetRemoved();
    const paths = pathsOf(displaced.keys());
    const overrides = Array.from(displaced, ([element, untravelled]) => override(element, untravelled));
    const clippers = paths.map((path) => ({ path, clipper: findClipper(path, (element) => guarded.has(element)) }));
    for (const animation of overrides) animation.cancel();
    for (const { path, clipper } of clippers) {
      if (clipper) memo(clips, clipper, () => clip(clipper, path));
      // A clip further in does not serve the other paths through that ancestor.
      if (!clipper || clipper === path.scroller) settled.add(outermostOf(path));
      scrollers.add(path.scroller);
      unwatched.push(path);
    }
    decidedWidths = readWidths();
    scheduleRead(watchNewPaths);
  }

  function watchNewPaths(): void {
    unwatched.splice(0).forEach(watch);
  }

  /** A scroller's new width counts at once. Any other change, such as an animated height, counts when it is over. */
  function followChange(): void {
    if (isChanging && sameData(readWidths(), decidedWidths)) scheduleRead(followChange);
    else decide();
    isChanging = false;
  }

  function followArrivals(): void {
    const paths = pathsOf(arrivals);
    arrivals.clear();
    if (paths.some((path) => !settled.has(outermostOf(path)))) decide();
  }

  function stopAll(): void {
    for (const job of [decide, followChange, watchNewPaths]) unschedule(job);
    sizes.disconnect();
    children.disconnect();
    observed.clear();
    scrollers.clear();
    unwatched.length = 0;
    liftClips();
  }

  return (element, untravelled) => {
    guarded.add(element);
    function setDisplaced(isDisplaced: boolean): void {
      if (isDisplaced === displaced.has(element)) return;
      if (!isDisplaced) {
        displaced.delete(element);
        arrivals.delete(element);
        return;
      }
      if (arrivals.size === 0) afterWrites(followArrivals);
      displaced.set(element, untravelled);
      arrivals.add(element);
    }
    return {
      setDisplaced,
      stop() {
        setDisplaced(false);
        guarded.delete(element);
        if (guarded.size === 0) stopAll();
      },
    };
  };
}

const guards = /* #__PURE__ */ new WeakMap<Document, GuardElement>();

/** `untravelled` is a style that takes the element's travel off. */
export const guardElement: GuardElement = (element, untravelled) =>
  memo(guards, element.ownerDocument, () => createGuard(element.ownerDocument))(element, untravelled);
