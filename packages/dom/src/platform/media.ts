import type { Source } from "@scrollreel/core";
import { listen } from "./listen.js";
import { supportsMediaQueries } from "./supports.js";

/** Whether a media query matches, which it never does on a server. All subscribers share one listener. */
export function mediaSource(query: string): Source<boolean> {
  const listeners = new Set<() => void>();
  /** Set while there are subscribers. They get the last known value: reading it anew can swallow the change event. */
  let watch: { matches: boolean; stop(): void } | undefined;

  function startWatching(): void {
    const list = matchMedia(query);
    const stop = listen<MediaQueryListEvent>(list, "change", (event) => {
      watch = { matches: event.matches, stop };
      for (const listener of listeners) listener();
    });
    watch = { matches: list.matches, stop };
  }

  return {
    get() {
      if (watch) return watch.matches;
      return supportsMediaQueries() && matchMedia(query).matches;
    },
    subscribe(listener) {
      listeners.add(listener);
      if (!watch && supportsMediaQueries()) startWatching();
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        watch?.stop();
        watch = undefined;
      };
    },
  };
}

export const reducedMotion: Source<boolean> = /* #__PURE__ */ mediaSource("(prefers-reduced-motion)");

function printSource(): Source<boolean> {
  const media = mediaSource("print");
  const listeners = new Set<() => void>();
  let inDialog = false;
  let stops: (() => void)[] = [];

  function announce(): void {
    for (const listener of listeners) listener();
  }

  function followDialog({ type }: Event): void {
    inDialog = type === "beforeprint";
    announce();
  }

  return {
    get: () => inDialog || media.get(),
    subscribe(listener) {
      if (listeners.size === 0)
        stops = [media.subscribe(announce), listen(window, "beforeprint afterprint", followDialog)];
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) for (const stop of stops) stop();
      };
    },
  };
}

/** Whether the page is being printed. Some browsers lay the paper out before they report the change of media. */
export const printing: Source<boolean> = /* #__PURE__ */ printSource();
