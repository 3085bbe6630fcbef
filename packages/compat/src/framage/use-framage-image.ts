"use client";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { installFramage } from "./elements.js";
import { movedView } from "./geometry.js";
import type { FramageAnimation, FramageView } from "./types.js";

const percent = (part: number, whole: number): string => `${whole > 0 ? (100 * part) / whole : 0}%`;

function placeImage({ naturalWidth, naturalHeight, style }: HTMLImageElement, view: Required<FramageView>): void {
  const hasLoaded = naturalWidth > 0;
  if (!hasLoaded) return;
  style.width = percent(naturalWidth, view.width);
  style.height = percent(naturalHeight, view.height);
  style.maxWidth = "none";
  style.maxHeight = "none";
  style.transform = `translate(${percent(-view.left, naturalWidth)}, ${percent(-view.top, naturalHeight)})`;
}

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
    const place = (): void => placeImage(image, movedView(view, animation, steps));
    place();
    return listen(image, "load", place);
  });
  useBrowserLayoutEffect(installFramage, []);
}
