"use client";
import type { RefObject } from "react";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";

const SIZE = "--deck-code-fit";
/** Each try halves the range in which the best size lies. */
const TRIES = 8;

/** Smaller lines wrap less, so the size cannot be worked out from one measurement. */
function shrinkToFit(code: HTMLElement): void {
  const overflows = (): boolean => code.scrollHeight > code.clientHeight;
  code.style.removeProperty(SIZE);
  if (!overflows()) return;
  let fitting = 0;
  let tooLarge = 1;
  for (let tried = 0; tried < TRIES; tried++) {
    const size = (fitting + tooLarge) / 2;
    code.style.setProperty(SIZE, `${size}em`);
    if (overflows()) tooLarge = size;
    else fitting = size;
  }
  // With no room at any size, its first lines are better than none.
  if (fitting === 0) code.style.removeProperty(SIZE);
  else code.style.setProperty(SIZE, `${fitting}em`);
}

/** Paper cannot scroll, so code that has less room than its lines need is set smaller. */
export function useShrinkToFit(ref: RefObject<HTMLElement | null>, enabled: boolean): void {
  useBrowserLayoutEffect(() => {
    const code = ref.current;
    const slide = enabled ? code?.closest("[data-deck=slide]") : undefined;
    if (!code || !slide) return undefined;
    shrinkToFit(code);
    // A picture takes its share of the room when it arrives.
    const stop = listen(slide, "load", () => shrinkToFit(code), { capture: true });
    return () => {
      stop();
      code.style.removeProperty(SIZE);
    };
  });
}
