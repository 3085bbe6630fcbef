"use client";
import { useRef, type ReactElement } from "react";
import { clamp } from "@scrollreel/core/internal";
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
    const elements = Array.from(ref.current!.children) as HTMLElement[];
    const fills: number[] = [];
    function draw(): void {
      const { current, slides, slide: index, step } = store.getState();
      if (!current) return;
      const beats = beatsOf(current);
      // A beat that waits has nothing left to count down.
      const share = shareOfBeats(beats, step, beats[step] === Infinity ? Infinity : within.get());
      const filled = ((index + share) * segments) / slides.length;
      elements.forEach((element, at) => {
        if (fills[at] !== (fills[at] = clamp(filled - at))) element.style.setProperty("--deck-fill", `${fills[at]}`);
      });
    }
    draw();
    const stops = [store.subscribe(draw), within.subscribe(draw)];
    return () => stops.forEach((stop) => stop());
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
      aria-valuetext={slideCount ? labels.position(slide + 1, slideCount) : undefined}
    >
      {Array.from({ length: segments }, (_, at) => (
        <span key={at} />
      ))}
    </div>
  );
}
