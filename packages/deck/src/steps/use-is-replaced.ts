"use client";
import { useState, type RefObject } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";

/** The share of the lower box's height that two must have in common. Tightly set lines have a little. */
const LEAST_OVERLAP = 0.5;

/** The boxes of the content and not of the step, which has no size if its content is positioned. */
function contentBoxes(step: Element): DOMRect[] {
  const range = step.ownerDocument.createRange();
  range.selectNodeContents(step);
  return Array.from(step.hasChildNodes() ? range.getClientRects() : step.getClientRects());
}

function overlap(a: DOMRect, b: DOMRect): boolean {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width > 1 && height > Math.min(a.height, b.height) * LEAST_OVERLAP;
}

function isReplaced(step: HTMLElement, until: number): boolean {
  const steps = step.closest("[data-deck=slide]")?.querySelectorAll<HTMLElement>("[data-deck-step]") ?? [];
  const laterBoxes = Array.from(steps)
    .filter((other) => Number(other.dataset.deckUntil ?? Infinity) > until)
    .filter((other) => !other.contains(step) && !step.contains(other))
    .flatMap(contentBoxes);
  return contentBoxes(step).some((box) => laterBoxes.some((later) => overlap(box, later)));
}

/** Whether a step that stays beyond `until` lies in this one's place. Without `until` nothing is measured. */
export function useIsReplaced(ref: RefObject<HTMLElement | null>, until: number | undefined): boolean {
  const [replaced, setReplaced] = useState(false);
  useBrowserLayoutEffect(() => {
    if (ref.current && until !== undefined) setReplaced(isReplaced(ref.current, until));
  });
  return replaced;
}
