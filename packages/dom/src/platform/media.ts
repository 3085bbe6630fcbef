import type { Source } from "@scrollreel/core";
import { listen } from "./listen.js";

/** Whether a media query matches. All subscribers share one listener. */
export function mediaSource(query: string): Source<boolean> {
  const listeners = new Set<() => void>();
  let list: MediaQueryList | undefined;
  let matches = false;
  let unlisten: (() => void) | undefined;
  // Reading `matches` can force layout, and can swallow the change event, so subscribers get the last known value.
  const get = (): boolean => (unlisten ? matches : !!(list = globalThis.matchMedia?.(query))?.matches);
  return {
    get,
    subscribe(listener) {
      matches = get();
      listeners.add(listener);
      unlisten ??=
        list &&
        listen<MediaQueryListEvent>(list, "change", (event) => {
          matches = event.matches;
          listeners.forEach((call) => call());
        });
      return () => {
        listeners.delete(listener);
        if (!listeners.size) unlisten = void unlisten?.();
      };
    },
  };
}

export const reducedMotion: Source<boolean> = /* #__PURE__ */ mediaSource("(prefers-reduced-motion)");
