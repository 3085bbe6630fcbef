"use client";
import { useEffect, useState } from "react";
import type { Source } from "@scrollreel/core";
import type { PageScrollOptions, VelocityOptions, VelocitySource } from "@scrollreel/dom";
import { createPageProgress, createScrollVelocity } from "@scrollreel/dom/internal";

/** How far the whole page is scrolled, from 0 to 1, for any `progress` prop. It never causes a render. */
export function usePageProgress({ scrollParent, axis }: PageScrollOptions = {}): Source {
  const [{ source, start }] = useState(createPageProgress);
  useEffect(() => start({ scrollParent, axis }), [start, scrollParent, axis]);
  return source;
}

/** How fast the page is scrolling, for any `progress` prop. It never causes a render. */
export function useScrollVelocity({ scrollParent, axis, max }: VelocityOptions = {}): VelocitySource {
  const [{ source, start }] = useState(createScrollVelocity);
  useEffect(() => start({ scrollParent, axis, max }), [start, scrollParent, axis, max]);
  return source;
}
