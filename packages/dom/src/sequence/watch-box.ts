import { listen } from "../platform/listen.js";
import type { Size } from "./footage.js";

/**
 * Tells an element's size in device pixels, and whether it is within a viewport's length of being seen, at first and
 * after each change. Nothing here forces layout. Returns its cleanup.
 */
export function watchBox(element: Element, changed: (size: Size, near: boolean) => void): () => void {
  const root = element.ownerDocument;
  const view = root.defaultView!;
  let rect: DOMRectReadOnly | undefined;
  let near: boolean | undefined;
  const tell = (): void => {
    const ratio = view.devicePixelRatio;
    // A hidden element that loads eagerly has no size, and the viewport's width is the best guess.
    if (near !== undefined) changed([(rect?.width ?? view.innerWidth) * ratio, (rect?.height ?? 0) * ratio], near);
  };
  // `scrollMargin` reaches into scrollers within the page, which `rootMargin` does not. At the viewport they add up,
  // and percentages would compound.
  const margins = { root, rootMargin: "100%", scrollMargin: "300px" };
  const observers = [
    new view.ResizeObserver(([entry]) => {
      if (entry!.contentRect.width) rect = entry!.contentRect;
      tell();
    }),
    new view.IntersectionObserver((entries) => {
      near = entries.at(-1)!.isIntersecting;
      tell();
    }, margins),
  ];
  for (const observer of observers) observer.observe(element);
  // Zooming changes the pixel ratio, and need not change the box.
  const unlisten = listen(view, "resize", tell);
  return () => {
    for (const observer of observers) observer.disconnect();
    unlisten();
  };
}
