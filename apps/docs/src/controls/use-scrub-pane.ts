import { useEffect, useRef, type RefObject } from "react";
import type { Source } from "scrollreel";

/** Keeps a scrolling element and a progress in step. `onScroll` hears only of the reader's own scrolling. */
export function useScrubPane(progress: Source, onScroll: (progress: number) => void): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pane = ref.current;
    if (!pane) return;
    const range = (): number => pane.scrollHeight - pane.clientHeight;
    let known = 0;
    let scrolling = false;
    const follow = (): void => {
      // Writing the position would cut a smooth scroll short.
      if (!scrolling) pane.scrollTop = progress.get() * range();
      known = pane.scrollTop;
    };
    const lead = (): void => {
      if (pane.scrollTop === known) return;
      known = pane.scrollTop;
      scrolling = true;
      onScroll(Math.max(0, Math.min(1, known / range())));
      scrolling = false;
    };
    follow();
    pane.addEventListener("scroll", lead);
    const unsubscribe = progress.subscribe(follow);
    return () => {
      pane.removeEventListener("scroll", lead);
      unsubscribe();
    };
  }, [progress, onScroll]);
  return ref;
}
