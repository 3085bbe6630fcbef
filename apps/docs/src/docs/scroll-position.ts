import type { Source } from "scrollreel";

/** How far the page in an iframe is scrolled, from 0 to 1. */
export interface ScrollPosition extends Source {
  /** The pixels that it can scroll. */
  range(): number;
  seek(progress: number): void;
  /** Turns to an iframe that has loaded. */
  follow(frame: HTMLIFrameElement): void;
}

export function scrollPosition(): ScrollPosition {
  const listeners = new Set<() => void>();
  let page: HTMLElement | undefined;

  const range = (): number => (page ? page.scrollHeight - page.clientHeight : 0);
  function notify(): void {
    for (const listener of listeners) listener();
  }

  return {
    range,
    get: () => (page && range() > 0 ? page.scrollTop / range() : 0),
    seek(progress) {
      page?.scrollTo({ top: progress * range(), behavior: "instant" });
      // The slider is controlled, and would jump back before the scroll event came.
      notify();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    follow({ contentDocument }) {
      if (!contentDocument?.defaultView) return;
      page = contentDocument.documentElement;
      // Both belong to the iframe, and end with it.
      contentDocument.addEventListener("scroll", notify);
      new contentDocument.defaultView.ResizeObserver(notify).observe(page);
    },
  };
}
