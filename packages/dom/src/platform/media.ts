import type { Source } from "@scrollreel/core";
import { memo } from "@scrollreel/core/internal";
import { combine, type Cleanup } from "./cleanup.js";
import { listen } from "./listen.js";
import { supportsMediaQueries } from "./supports.js";

interface Watch {
  /** The last known value. Reading it anew can swallow the change event in Chromium. */
  matches: boolean;
  listeners: Set<() => void>;
  stop: Cleanup;
}

/** The queries that have subscribers. */
const watches = /* #__PURE__ */ new Map<string, Watch>();

function startWatch(query: string): Watch {
  const list = matchMedia(query);

  function announce(matches: boolean): void {
    watch.matches = matches;
    for (const listener of Array.from(watch.listeners)) listener();
  }

  const stop = combine(
    listen<MediaQueryListEvent>(list, "change", ({ matches }) => announce(matches)),
    // Some browsers lay the paper out before they report the change of media.
    query === "print" && listen(window, "beforeprint afterprint", ({ type }) => announce(type === "beforeprint")),
  );
  const watch: Watch = { matches: list.matches, listeners: new Set(), stop };
  return watch;
}

/** Whether a media query matches, which it never does on a server. All subscribers to one query share a listener. */
export function mediaSource(query: string): Source<boolean> {
  return {
    get: () => watches.get(query)?.matches ?? (supportsMediaQueries() && matchMedia(query).matches),
    subscribe(listener) {
      if (!supportsMediaQueries()) return () => {};
      const { listeners, stop } = memo(watches, query, () => startWatch(query));
      listeners.add(listener);
      return () => {
        const wasLast = listeners.delete(listener) && listeners.size === 0;
        if (!wasLast) return;
        stop();
        watches.delete(query);
      };
    },
  };
}

export const reducedMotion: Source<boolean> = /* #__PURE__ */ mediaSource("(prefers-reduced-motion)");

export const printing: Source<boolean> = /* #__PURE__ */ mediaSource("print");
