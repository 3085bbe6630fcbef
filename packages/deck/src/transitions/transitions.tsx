"use client";
import { animate } from "framer-motion";
import { useRef } from "react";
import { useStore } from "zustand";
import { reducedMotion } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { useDeckModel } from "../context.js";
import type { DeckModel } from "../model/deck-model.js";
import type { SlideRecord } from "../model/slide-record.js";
import { poseStyles } from "./pose.js";
import { fly, sharedPairs } from "./shared-elements.js";
import { resolveTransition, type CustomTransition, type SlideTransition } from "./transition.js";

const TIMING = { duration: 0.5, ease: [0.4, 0, 0.2, 1] } as const;

/** Keeps a slide's style in step with its offset, from this moment, so that no frame shows it out of place. */
function pose({ sheet, offset }: SlideRecord, transition: CustomTransition): () => void {
  const styleAt = poseStyles(transition);
  let written: string[] = [];
  function write(style: Record<string, string>): void {
    for (const property of written) if (!(property in style)) sheet?.style.removeProperty(property);
    written = Object.keys(style);
    for (const property of written) sheet?.style.setProperty(property, style[property]!);
  }
  write(styleAt(offset.get()));
  const stop = offset.on("change", (value) => write(styleAt(value)));
  return () => {
    stop();
    write({});
  };
}

/** Starts the transition that is due, from wherever the one before has got to. Returns how to end it. */
function start(deck: DeckModel, fallback: SlideTransition, endPrevious: () => void): () => void {
  const { current, direction } = deck.player.store.getState();
  const leaving = deck.cast.leaving();
  if (!current || !leaving) {
    endPrevious();
    return () => {};
  }
  // The later slide owns the transition between two, so that going back undoes it.
  const named = (direction > 0 ? current : leaving).transition ?? fallback;
  const calm = reducedMotion.get();
  const pairs = !calm && leaving.sheet && current.sheet ? sharedPairs(leaving.sheet, current.sheet) : [];
  const starts = pairs.map(([from]) => from.getBoundingClientRect());
  endPrevious();

  const rightToLeft = named === "slide" && getComputedStyle(deck.root!).direction === "rtl";
  const asked = resolveTransition(named, rightToLeft);
  if (!asked) {
    deck.cast.endExit();
    return () => {};
  }
  const transition = calm || pairs.length ? resolveTransition("fade", false)! : asked;
  const timing = asked.transition ?? TIMING;
  const poses = [pose(current, transition), pose(leaving, transition)];
  const flights = pairs.flatMap((pair, index) => fly(pair, starts[index]!));
  const seek = (progress: number): void => flights.forEach((flight) => flight.seek(progress));
  const from = current.offset.get();
  seek(0);
  const stops = [
    animate(current.offset, 0, timing).stop,
    animate(leaving.offset, direction, {
      ...timing,
      onComplete() {
        if (deck.cast.leaving() === leaving) deck.cast.endExit();
      },
    }).stop,
    current.offset.on("change", (offset) => seek(from ? 1 - offset / from : 1)),
    // When another change of slide cuts in, it is that one that ends this, having seen how far it got.
    leaving.view.subscribe(() => {
      if (!deck.cast.leaving()) end();
    }),
    ...poses,
    ...flights.map((flight) => flight.end),
  ];
  const end = (): void => stops.splice(0).forEach((stop) => stop());
  return end;
}

/** Plays a transition for each change of slide. It renders after the slides, so theirs are in the DOM by then. */
export function Transitions({ transition }: { transition: SlideTransition }): null {
  const deck = useDeckModel();
  // Not the slide itself: going there and back within one render is a change too.
  const changes = useStore(deck.player.store, deck.cast.changes);
  const latest = useLatest(transition);
  const end = useRef(() => {});
  useBrowserLayoutEffect(() => {
    end.current = start(deck, latest.current, end.current);
  }, [deck, latest, changes]);
  useBrowserLayoutEffect(() => () => end.current(), []);
  return null;
}
