import type { Source } from "@scrollreel/core";
import type { View } from "./view.js";

export type ScrollDirection = "forward" | "backward";

export interface CrossingCallbacks {
  /** The scene has come into its range, or was there when first measured. */
  onEnter?(direction: ScrollDirection): void;
  /** The scene has left its range. A jump right over it calls `onEnter` first, so that the two always pair up. */
  onLeave?(direction: ScrollDirection): void;
}

export function watchCrossings(scene: Source<View>, callbacks: { readonly current: CrossingCallbacks }): () => void {
  const sideOf = ({ layout, through }: View): number | undefined => layout && (through ? Math.floor(through) : -1);
  let last = sideOf(scene.get());
  return scene.subscribe(() => {
    const side = sideOf(scene.get())!;
    const before = last ?? (side || -1);
    last = side;
    if (side === before) return;
    const direction = side > before ? "forward" : "backward";
    if (before) callbacks.current.onEnter?.(direction);
    if (side) callbacks.current.onLeave?.(direction);
  });
}
