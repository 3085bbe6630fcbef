import type { Source } from "@scrollreel/core";
import { scheduleWrite, unschedule } from "../platform/frame-loop.js";
import type { Layout } from "./layout.js";
import { afterUpdate, positionOf } from "./tracker.js";
import type { View } from "./view.js";

/** Scenes that follow one another: a story's pages, or steps. */
export type Lineup = Set<Source<View>>;

/** Those that are displayed, in the order of the page, however they were added. */
export function layoutsOf(lineup: Lineup): Layout[] {
  const layouts: Layout[] = [];
  for (const scene of lineup) if (scene.get().layout) layouts.push(scene.get().layout!);
  return layouts.sort((a, b) => a.top - b.top);
}

/** The index of the last scene whose leading edge has reached a position, or -1. */
export function lastReached(layouts: readonly Layout[], position: number): number {
  return layouts.findLastIndex(({ top }) => top <= position);
}

/** Reports a lineup after each update, and keeps `--scrollreel-screen` on its element at the scroller's length. */
export function followLineup(
  element: HTMLElement,
  lineup: Lineup,
  report: (layouts: Layout[], position: number) => void,
): () => void {
  let size = "";
  // Written in a frame of its own, since resizing during a resize notification is an error.
  const fit = (): void => element.style.setProperty("--scrollreel-screen", size);
  function follow(): void {
    const layouts = layoutsOf(lineup);
    const [first] = layouts;
    if (!first) return;
    // The stylesheet's size is right for the viewport's height, and setting a variable restyles all within.
    if (size !== (size = first.inner || first.horizontal ? `${first.screen}px` : "")) scheduleWrite(fit);
    report(layouts, positionOf(first));
  }
  afterUpdate.add(follow);
  return () => {
    afterUpdate.delete(follow);
    unschedule(fit);
  };
}
