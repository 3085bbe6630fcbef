"use client";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { installFramage } from "./elements.js";
import { movedView } from "./geometry.js";
import type { FramageAnimation, FramageView } from "./types.js";

/** Sizes and moves an image so that the view fills the wrapper. All in percentages, so resizing needs no observer. */
export function useFramageImage(
  wrapperRef: { readonly current: HTMLElement | null },
  imageRef: { readonly current: HTMLImageElement | null },
  { view, animation, steps = 0 }: { view: FramageView; animation?: FramageAnimation; frame?: number; steps?: number },
): void {
  // On every render, since the elements behind the refs may have been replaced.
  useBrowserLayoutEffect(() => {
    const image = imageRef.current;
    if (!image || !wrapperRef.current) return;
    const { left, top, width, height } = movedView(view, animation, steps);
    function place(): void {
      const { naturalWidth, naturalHeight, style } = image!;
      if (!naturalWidth) return;
      const percent = (part: number, whole: number): string => `${whole > 0 ? (100 * part) / whole : 0}%`;
      style.width = percent(naturalWidth, width);
      style.height = percent(naturalHeight, height);
      style.maxWidth = style.maxHeight = "none";
      style.transform = `translate(${percent(-left, naturalWidth)}, ${percent(-top, naturalHeight)})`;
    }
    place();
    return listen(image, "load", place);
  });
  useBrowserLayoutEffect(installFramage, []);
}
