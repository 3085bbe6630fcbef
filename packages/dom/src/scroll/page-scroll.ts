// How the page as a whole is scrolled, apart from any scene.
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { createResizeObserver } from "../platform/observers.js";
import { scrollSign } from "./direction.js";
import type { ScrollOptions } from "./options.js";
import { namedScroller, readOffsets, roomOf, viewportOf } from "./scroller.js";

export interface PageScrollOptions extends Pick<ScrollOptions, "axis"> {
  /** The element that scrolls, or a ref to it. Default: the window, or what fills it and scrolls in its place. */
  scrollParent?: ScrollOptions["scrollParent"];
}

export interface PageScroll {
  /** Pixels from where scrolling starts. */
  position: number;
  /** Pixels that can be scrolled in all. */
  room: number;
}

/** Many apps give the page the window's height, and let an element that fills most of it scroll. */
function mainScroller(parent: Element, horizontal: boolean): Element | undefined {
  const viewport = viewportOf(parent.ownerDocument);
  for (const child of parent.children) {
    const style = getComputedStyle(child);
    const isLarge = child.clientWidth * child.clientHeight > (viewport.clientWidth * viewport.clientHeight) / 3;
    // A wrapper of no height may hold a positioned app.
    const mayHoldLarge = isLarge || (child.clientHeight === 0 && style.display !== "none");
    const overflow = horizontal ? style.overflowX : style.overflowY;
    if (isLarge && (overflow === "auto" || overflow === "scroll") && roomOf(child, horizontal) > 0) return child;
    const within = mayHoldLarge ? mainScroller(child, horizontal) : undefined;
    if (within) return within;
  }
  return undefined;
}

function pageScroller(options: PageScrollOptions, last: Element | undefined): Element {
  const horizontal = options.axis === "x";
  const named = namedScroller(options);
  if (named && "nodeType" in named && roomOf(named, horizontal) > 0) return named;
  const page = named && "document" in named ? named.document : document;
  const viewport = viewportOf(page);
  if (roomOf(viewport, horizontal) > 0) return viewport;
  const stillScrolls = last?.isConnected && roomOf(last, horizontal) > 0;
  return stillScrolls ? last : (mainScroller(page.documentElement, horizontal) ?? viewport);
}

/** Reports before the next paint, and again after each scroll or change of size. Returns its cleanup. */
export function watchPageScroll(options: PageScrollOptions, report: (scroll: PageScroll) => void): () => void {
  const horizontal = options.axis === "x";
  const readSoon = (): void => scheduleRead(read);
  const sizes = createResizeObserver(document, readSoon);
  let followed: { scroller: Element; unlisten(): void } | undefined;

  function follow(scroller: Element): void {
    followed?.unlisten();
    sizes.disconnect();
    for (const element of [scroller, ...scroller.children]) sizes.observe(element);
    // A scroll within a shadow root or a frame does not reach the window's listener.
    const source = scroller === viewportOf(scroller.ownerDocument) ? scroller.ownerDocument : scroller;
    followed = { scroller, unlisten: listen(source, "scroll", readSoon) };
  }

  function read(): void {
    const scroller = pageScroller(options, followed?.scroller);
    if (scroller !== followed?.scroller) follow(scroller);
    const { x, y } = readOffsets(scroller);
    const offset = horizontal ? x : y;
    // Offsets are negative where scrolling runs backward, and also while a page bounces at its start.
    const position = Math.max(0, offset * scrollSign(scroller, horizontal));
    const room = roomOf(scroller, horizontal);
    const isLocked = room <= 0 && position > 0;
    if (!isLocked) report({ position, room });
  }

  const unlisten = listen(window, "scroll resize", readSoon, { passive: true, capture: true });
  readSoon();
  return () => {
    unlisten();
    followed?.unlisten();
    sizes.disconnect();
    unschedule(read);
  };
}
