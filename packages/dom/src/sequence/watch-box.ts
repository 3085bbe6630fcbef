import { listen } from "../listen.js";
import type { Size } from "./footage.js";

/** Where an element stands, as last observed. Nothing here reads layout. */
export interface Box {
  /** Whether it has been observed yet. Until then its size would be a guess. */
  known: boolean;
  /** Within a viewport's length of being seen. */
  near: boolean;
  /** In device pixels. */
  size(): Size;
  stop(): void;
}

export function watchBox(element: Element, changed: () => void): Box {
  const root = element.ownerDocument;
  const view = root.defaultView ?? window;
  // A hidden element that loads eagerly has no size, and the viewport's width is the best guess.
  let width = 0;
  let height = 0;
  const resizes = new view.ResizeObserver(([entry]) => {
    if (entry!.contentRect.width) ({ width, height } = entry!.contentRect);
    changed();
  });
  // `scrollMargin` reaches into scrollers within the page, which `rootMargin` does not.
  const margins = { root, rootMargin: "100%", scrollMargin: "100%" };
  const approaches = new view.IntersectionObserver((entries) => {
    box.known = true;
    box.near = entries.at(-1)!.isIntersecting;
    changed();
  }, margins);
  resizes.observe(element);
  approaches.observe(element);
  // Zooming changes the pixel ratio, and need not change the box.
  const unlisten = listen(view, "resize", changed);
  const box: Box = {
    known: false,
    near: false,
    size: () => [(width || view.innerWidth) * view.devicePixelRatio, height * view.devicePixelRatio],
    stop() {
      resizes.disconnect();
      approaches.disconnect();
      unlisten();
    },
  };
  return box;
}
