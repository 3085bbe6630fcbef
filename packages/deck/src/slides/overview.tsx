"use client";
import { useEffect, useState, type ReactElement } from "react";
import { observeIntersection } from "@scrollreel/dom/internal";
import { useDeckContext } from "../context.js";
import type { SlideRecord, SlideView } from "../model/slide-record.js";

/** Whether the overview is open and this slide's thumbnail is in sight, or nearly. */
export function useThumbnailInView(record: SlideRecord): boolean {
  const { layout } = useDeckContext();
  const [inView, setInView] = useState(false);
  useEffect(() => {
    const { slot } = record;
    if (layout !== "overview" || !slot) return;
    const options = { root: slot.closest("[data-deck=stage]"), rootMargin: "50%" };
    const stop = observeIntersection(slot, (entry) => setInView(entry.isIntersecting), options);
    return () => {
      stop();
      setInView(false);
    };
  }, [record, layout]);
  return inView;
}

/** The button that lies over a thumbnail. */
export function PickButton({ index, count, role }: SlideView): ReactElement {
  const { deck, labels } = useDeckContext();
  const isCurrent = role === "current";
  return (
    <button
      type="button"
      data-deck="pick"
      aria-label={labels.position(index + 1, count)}
      aria-current={isCurrent}
      tabIndex={isCurrent ? 0 : -1}
      onClick={() => {
        if (!isCurrent) deck.controls.goTo(index);
        deck.controls.toggleOverview(false);
      }}
    >
      <span>{index + 1}</span>
    </button>
  );
}
