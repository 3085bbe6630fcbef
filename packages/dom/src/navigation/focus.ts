import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { readPosition } from "../scroll/scroller.js";
import { positionOf, sceneAround } from "../scroll/tracker.js";
import { reveal } from "./reveal.js";
import { seek } from "./seek.js";
import { distanceToSight } from "./sight.js";

/**
 * Focus from a script asks to be shown only if the browser then scrolls to it, which `preventScroll` forbids.
 * Focus from a click, and focus that comes back with its tab, never makes the browser scroll.
 */
function revealIfScrolledTo(target: Element): void {
  const layout = sceneAround(target)?.layout;
  if (!layout) return;
  // Some browsers have scrolled already, and the tracker has not heard of it yet.
  const before = positionOf(layout);
  const distance = distanceToSight(target, layout, readPosition(layout) - before);
  if (distance === 0) return;
  seek((overruled) => {
    const approached = (readPosition(layout) - before) / distance > 0.5;
    const arrived = approached && Math.abs(distanceToSight(target, layout)) < layout.screen;
    return arrived && target.matches(":focus-visible") ? reveal(target, "focus", overruled) : undefined;
  });
}

/** Brings the focused element into sight when the reader has moved to it. Returns its cleanup. */
export function followFocus(view: Window): () => void {
  /** What has happened in this frame that moves the focus: the Tab key, or the window getting it. */
  let cause: "tab" | "window" | undefined;
  let lastFocused: EventTarget | undefined;

  function forgetCause(): void {
    cause = undefined;
  }

  function noteCause(next: typeof cause): void {
    cause ??= next;
    scheduleRead(forgetCause);
  }

  function onKey({ key }: KeyboardEvent): void {
    if (key === "Tab") noteCause("tab");
  }

  function onFocus(event: Event): void {
    const target = event.composedPath()[0] as Element;
    // The reader may tab in from the address bar or from a frame, and then the page hears no key.
    const tabbed = cause === "tab" || (cause === "window" && target !== lastFocused);
    lastFocused = target;
    if (!tabbed) return revealIfScrolledTo(target);
    seek((overruled) => (target.matches(":focus-visible") ? reveal(target, "focus", overruled) : undefined));
  }

  const early = { passive: true, capture: true };
  const stops = [
    listen(view, "keydown", onKey, early),
    listen(view, "focus", () => noteCause("window")),
    listen(view, "pointerdown", forgetCause, early),
    listen(view, "focusin", onFocus),
  ];
  return () => {
    for (const stop of stops) stop();
    unschedule(forgetCause);
  };
}
