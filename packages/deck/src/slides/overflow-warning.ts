"use client";
import { useEffect, type RefObject } from "react";
import { warnOnce } from "@scrollreel/core/internal";
import { createResizeObserver } from "@scrollreel/dom/internal";

/** Pixels that rounding may add. */
const SLACK_PX = 2;

/** It reads the layout, which ignores transforms, so that content on its way in does not count. Nor does what is placed. */
function sticksOut(block: Element, slide: HTMLElement): boolean {
  if (!(block instanceof HTMLElement) || block.offsetParent !== slide) return false;
  const { position } = getComputedStyle(block);
  if (position === "absolute" || position === "fixed") return false;
  const below = block.offsetTop + block.offsetHeight - slide.clientHeight;
  const beside = Math.max(block.offsetLeft + block.offsetWidth - slide.clientWidth, -block.offsetLeft);
  return Math.max(below, beside) > SLACK_PX;
}

function watchOverflow(slide: HTMLElement, index: number): () => void {
  const blocks = Array.from(slide.querySelectorAll(":scope>*,table,pre"));
  const observer = createResizeObserver(slide.ownerDocument, () => {
    if (!blocks.some((block) => sticksOut(block, slide))) return;
    const heading = slide.querySelector("h1,h2,h3")?.textContent;
    const name = heading ? `slide ${index + 1}, "${heading}",` : `slide ${index + 1}`;
    warnOnce(`${name} holds more than fits, and the rest is cut off. Split it, or lower its --deck-font-size.`);
  });
  for (const block of blocks) observer.observe(block);
  return () => observer.disconnect();
}

/** In development, names a slide whose content is cut off. `index` is -1 until the deck has counted its slides. */
export function useOverflowWarning(sheet: RefObject<HTMLElement | null>, index: number): void {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") {
      const slide = sheet.current?.querySelector<HTMLElement>(":scope>[data-deck=slide]");
      if (slide && index >= 0) return watchOverflow(slide, index);
    }
    return undefined;
  });
}
