"use client";
import { useRef } from "react";
import { useStore } from "zustand";
import type { Cleanup } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { useDeckModel } from "../context.js";
import { playTransition } from "./play-transition.js";
import type { SlideTransition } from "./transition.js";

/** Plays a transition for each change of slide. It renders after the slides, so theirs are in the DOM by then. */
export function Transitions({ transition }: { transition: SlideTransition }): null {
  const deck = useDeckModel();
  // Not the slide itself: going there and back within one render is a change too.
  const changes = useStore(deck.slideWindow.changes);
  const latest = useLatest(transition);
  const end = useRef<Cleanup | undefined>(undefined);
  useBrowserLayoutEffect(() => {
    end.current = playTransition(deck, latest.current, end.current);
  }, [deck, latest, changes]);
  useBrowserLayoutEffect(() => () => end.current?.(), []);
  return null;
}
