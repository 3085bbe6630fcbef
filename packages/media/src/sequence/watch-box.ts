import { combine, listen, observeIntersection, observeSize } from "@scrollreel/dom/internal";
import type { Size } from "./display-size.js";

export interface Box {
  /** In device pixels. */
  size: Size;
  /** Whether it is within a viewport's length of being seen. */
  near: boolean;
}

/** Reports an element's box, at first and after each change. Nothing here forces layout. Returns its cleanup. */
export function watchBox(element: Element, onChange: (box: Box) => void): () => void {
  const view = element.ownerDocument.defaultView ?? window;
  let rect: DOMRectReadOnly | undefined;
  let near: boolean | undefined;

  function report(): void {
    if (near === undefined) return;
    // A hidden element that loads eagerly has no size, and the viewport's width is the best guess.
    const { width, height } = rect ?? { width: view.innerWidth, height: 0 };
    const ratio = view.devicePixelRatio;
    onChange({ size: { width: width * ratio, height: height * ratio }, near });
  }

  function resized({ contentRect }: ResizeObserverEntry): void {
    if (contentRect.width > 0) rect = contentRect;
    report();
  }

  function moved({ isIntersecting }: IntersectionObserverEntry): void {
    near = isIntersecting;
    report();
  }

  // `scrollMargin` reaches into scrollers within the page, which `rootMargin` does not. At the viewport they add up,
  // and percentages would compound.
  const margins = { root: element.ownerDocument, rootMargin: "100%", scrollMargin: "300px" };
  return combine(
    observeSize(element, resized),
    observeIntersection(element, moved, margins),
    // Zooming changes the pixel ratio, and need not change the box.
    listen(view, "resize", report),
  );
}
