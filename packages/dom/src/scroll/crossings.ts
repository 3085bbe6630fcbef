import type { Source } from "@scrollreel/core";
import type { Marks } from "@scrollreel/core/internal";
import { isolate } from "../platform/frame-loop.js";
import type { SceneState } from "./layout.js";

export type ScrollDirection = "forward" | "backward";

export interface CrossingCallbacks {
  /** The scene has come into its range, or was there when first measured. */
  onEnter?(direction: ScrollDirection): void;
  /** The scene has left its range. A jump right over it calls `onEnter` first, so that the two always pair up. */
  onLeave?(direction: ScrollDirection): void;
}

interface Crossing {
  /** Grows in the direction of travel. */
  order: number;
  announce(): void;
}

/** `through` at the three places that crossings tell apart. */
const BEFORE = 0;
const WITHIN = 0.5;
const AFTER = 1;

/** Where one scene ends just as another starts, the one that is left comes first. */
const ENTRY_DELAY_PX = 0.01;

const pending: Crossing[] = [];

/** Calls back for all that one update has crossed, in the order in which the reader passed it. */
export function announceCrossings(): void {
  const crossings = pending.splice(0).sort((a, b) => a.order - b.order);
  for (const { announce } of crossings) isolate(announce);
}

function placeOf({ through }: SceneState): number {
  return through === BEFORE || through === AFTER ? through : WITHIN;
}

function ordersOf({ inStart, outEnd }: Marks, direction: ScrollDirection): { enter: number; leave: number } {
  const enter = (direction === "forward" ? inStart : -outEnd) + ENTRY_DELAY_PX;
  return { enter, leave: Math.max(enter, direction === "forward" ? outEnd : -inStart) };
}

export function watchCrossings(
  scene: Source<SceneState>,
  callbacks: { readonly current: CrossingCallbacks },
): () => void {
  let last = scene.get().layout && placeOf(scene.get());
  let watching = true;

  function queue(name: keyof CrossingCallbacks, direction: ScrollDirection, order: number): void {
    function announce(): void {
      if (watching) callbacks.current[name]?.(direction);
    }
    pending.push({ order, announce });
  }

  const unsubscribe = scene.subscribe(() => {
    const state = scene.get();
    // A scene that is hidden has not been scrolled anywhere.
    if (!state.layout) return;
    const place = placeOf(state);
    const from = last ?? (place === WITHIN ? BEFORE : place);
    last = place;
    if (place === from) return;
    const direction = place > from ? "forward" : "backward";
    const { enter, leave } = ordersOf(state.layout.marks, direction);
    if (from !== WITHIN) queue("onEnter", direction, enter);
    if (place !== WITHIN) queue("onLeave", direction, leave);
  });
  return () => {
    watching = false;
    unsubscribe();
  };
}
