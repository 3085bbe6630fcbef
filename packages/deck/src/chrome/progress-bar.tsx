"use client";
import { useRef, type ReactElement } from "react";
import { clamp } from "@scrollreel/core/internal";
import { combine } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeck, useDeckContext } from "../context.js";
import { shareOfBeats } from "../model/schedule.js";
import { beatsOf } from "../model/slide-record.js";

/** More would be slivers, so in a longer deck each segment stands for several slides. */
const MOST_SEGMENTS = 30;

export function ProgressBar(): ReactElement {
  const { deck, labels } = useDeckContext();
  const { slide, slideCount } = useDeck();
  const ref = useRef<HTMLDivElement>(null);
  const segments = Math.min(slideCount, MOST_SEGMENTS);

  useBrowserLayoutEffect(() => {
    const { store, within } = deck.player;
    if (!ref.current) return;
    const elements = Array.from(ref.current.querySelectorAll("span"));
    const fills: number[] = [];
    function draw(): void {
      const { current, slides, slide: index, step } = store.getState();
      if (!current) return;
      const beats = beatsOf(current);
      // A beat that waits has nothing left to count down.
      const share = shareOfBeats(beats, step, beats[step] === Infinity ? Infinity : within.get());
      const filled = ((index + share) * segments) / slides.length;
      for (const [at, element] of elements.entries()) {
        const fill = clamp(filled - at);
        if (fill !== fills[at]) element.style.setProperty("--deck-fill", String(fill));
        fills[at] = fill;
      }
    }
    draw();
    return combine(store.subscribe(draw), within.subscribe(draw));
  }, [deck, segments]);

  return (
    <div
      ref={ref}
      data-deck="progress"
      role="progressbar"
      aria-label={labels.progress}
      aria-valuemin={0}
      aria-valuemax={slideCount}
      aria-valuenow={Math.min(slide + 1, slideCount)}
      aria-valuetext={slideCount > 0 ? labels.position(slide + 1, slideCount) : undefined}
    >
      {Array.from({ length: segments }, (_, at) => (
        <span key={at} />
      ))}
    </div>
  );
}
