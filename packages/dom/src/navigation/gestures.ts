import { listen } from "../platform/listen.js";
import { isCoasting } from "./coasting.js";
import type { Gesture } from "./rests.js";
import { seeking } from "./seek.js";

export interface Gestures {
  /** Takes the position after each update. */
  record(position: number, scroller: Element): void;
  /** Whether the reader has scrolled since the last gesture ended. */
  isUnderWay(): boolean;
  stop(): void;
}

/** A scroll has ended after this long without movement. WebKit has no `scrollend`. */
const SCROLL_END_MS = 150;

/** Tells when the reader has finished scrolling. A scroll to a link's or the focus's target is no gesture. */
export function watchGestures(view: Window, onEnd: (gesture: Gesture) => void): Gestures {
  let last: { position: number; scroller: Element } | undefined;
  let gesture: Gesture | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** A finger on the glass, or a mouse on the scrollbar, has not finished scrolling however long it rests. */
  let pressed = false;

  function end(): void {
    if (last && isCoasting(last.scroller)) return awaitEnd();
    const ended = gesture;
    gesture = undefined;
    if (ended) onEnd(ended);
  }

  function awaitEnd(): void {
    clearTimeout(timer);
    if (gesture && !pressed) timer = setTimeout(end, SCROLL_END_MS);
  }

  function setPressed(now: boolean): void {
    pressed = now;
    awaitEnd();
  }

  function forget(): void {
    gesture = undefined;
    clearTimeout(timer);
  }

  const early = { passive: true, capture: true };
  const stops = [
    listen(view, "mousedown touchstart", () => setPressed(true), early),
    // A wheel or a key also means that the press is over, should its end have gone unheard.
    listen(view, "mouseup touchend touchcancel wheel keydown", () => setPressed(false), early),
    seeking.subscribe(forget),
    forget,
  ];
  return {
    record(position, scroller) {
      const moved = position - (last?.position ?? position);
      last = { position, scroller };
      if (moved === 0 || seeking.get()) return;
      gesture = { position, forward: moved > 0, travel: (gesture?.travel ?? 0) + Math.abs(moved) };
      awaitEnd();
    },
    isUnderWay: () => gesture !== undefined,
    stop() {
      for (const stop of stops) stop();
    },
  };
}
