"use client";
import { useEffect, type RefObject } from "react";
import type { Source } from "@scrollreel/core";
import type { Layout, SceneState } from "@scrollreel/dom/internal";

/** Has `warn` look at an element each time that its scene is measured. */
export function useLayoutWarning(
  scene: Source<SceneState> | undefined,
  ref: RefObject<HTMLElement | null>,
  warn: ((element: HTMLElement, layout: Layout) => void) | undefined,
): void {
  useEffect(() => {
    let seen: Layout | undefined;
    function check(): void {
      const layout = scene?.get().layout;
      if (!layout || layout === seen || !ref.current) return;
      seen = layout;
      warn?.(ref.current, layout);
    }
    check();
    return scene?.subscribe(check);
  }, [scene, ref, warn]);
}
