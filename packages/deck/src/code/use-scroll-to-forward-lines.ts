"use client";
import { useEffect, type RefObject } from "react";
import { observeSize } from "@scrollreel/dom/internal";
import type { LineStep } from "./line-steps.js";

function scrollToForwardLines(code: HTMLElement): void {
  if (code.scrollHeight <= code.clientHeight) return;
  const lines = Array.from(code.querySelectorAll<HTMLElement>("[data-code-line=forward]"));
  const first = lines.at(0);
  const last = lines.at(-1);
  if (!first || !last) {
    code.scrollTo({ top: 0 });
    return;
  }
  const height = last.offsetTop + last.offsetHeight - first.offsetTop;
  const spaceAbove = Math.max((code.clientHeight - height) / 2, 0);
  code.scrollTo({ top: first.offsetTop - spaceAbove });
}

/** Where code has less room than its lines need, keeps those that are forward in its middle. */
export function useScrollToForwardLines(ref: RefObject<HTMLElement | null>, step: LineStep, enabled: boolean): void {
  useEffect(() => {
    const code = ref.current;
    if (!code || !enabled) return undefined;
    scrollToForwardLines(code);
    // A slide is mounted while it is hidden, and has no size until it shows.
    return observeSize(code, () => scrollToForwardLines(code));
  }, [ref, step, enabled]);
}
