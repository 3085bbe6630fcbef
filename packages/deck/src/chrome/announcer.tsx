"use client";
import { useEffect, useRef, type ReactElement } from "react";
import { useStore } from "zustand";
import { useLatest } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";

/** Tells screen readers of a new slide by its place and heading, and of a new step by its text. The clock's moves are silent. */
export function Announcer(): ReactElement {
  const { deck, labels } = useDeckContext();
  const { store } = deck.player;
  const slide = useStore(store, (state) => state.slide);
  const step = useStore(store, (state) => state.step);
  const running = useStore(
    store,
    (state) => state.playing && state.schedule.beats[state.schedule.beatOf(state)]! < Infinity,
  );
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef({ slide, step });
  const words = useLatest(labels);

  useEffect(() => {
    const before = last.current;
    last.current = { slide, step };
    if (before.slide === slide && before.step === step) return;
    const { current, slides, cause } = store.getState();
    const sheet = current?.sheet;
    const heading = sheet?.querySelector(":is(h1,h2,h3):not([data-deck-step=hidden] *)")?.textContent;
    const place = words.current.position(slide + 1, slides.length) + (heading ? `: ${heading}` : "");
    const revealed = before.slide === slide && step > before.step;
    const text = revealed
      ? Array.from(sheet?.querySelectorAll(`[data-deck-at="${step}"]`) ?? [], (each) => each.textContent).join(" ")
      : place;
    ref.current!.textContent = cause === "clock" || !sheet ? "" : (text ?? "");
  }, [store, words, slide, step]);

  return <div ref={ref} data-deck="announcer" aria-live={running ? "off" : "polite"} aria-atomic="true" />;
}
