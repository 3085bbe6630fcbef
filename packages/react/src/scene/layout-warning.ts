"use client";
import { useEffect, type RefObject } from "react";
import type { Source } from "#core/source.js";
import { warnOfHoldTrap } from "#dom/scroll/traps.js";
import type { View } from "#dom/scroll/view.js";

/** Once a scene is measured, warns if an ancestor keeps content within an element from sticking. */
export function useHoldWarning(scene: Source<View>, ref: RefObject<Element | null>): void {
  useEffect(() => {
    function check(): void {
      const { layout } = scene.get();
      if (layout && ref.current) warnOfHoldTrap(ref.current, layout);
    }
    check();
    return scene.subscribe(check);
  }, [scene, ref]);
}
