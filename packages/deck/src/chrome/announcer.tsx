"use client";
import { useEffect, useRef, type ReactElement } from "react";
import { useStore } from "zustand";
import { useLatest } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import type { PlayerState } from "../model/player.js";
import { hasMoved } from "../model/position.js";

function endsByItself(state: PlayerState): boolean {
  return state.playing && Number.isFinite(state.schedule.beats[state.schedule.beatOf(state)]);
}

function describeSlide(sheet: HTMLElement, position: string): string {
  const headings = Array.from(sheet.querySelectorAll("h1,h2,h3"));
  const heading = headings.find((each) => !each.closest("[data-deck-step=hidden],[data-deck=template]"))?.textContent;
  return heading ? `${position}: ${heading}` : position;
}

function describeStep(sheet: HTMLElement, step: number): string {
  return Array.from(sheet.querySelectorAll(`[data-deck-at="${step}"]`), (each) => each.textContent).join(" ");
}

/** Tells screen readers of a new slide by its place and heading, and of a new step by its text. The clock's moves are silent. */
export function Announcer(): ReactElement {
  const { deck, labels } = useDeckContext();
  const { store } = deck.player;
  const slide = useStore(store, (state) => state.slide);
  const step = useStore(store, (state) => state.step);
  const running = useStore(store, endsByItself);
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef({ slide, step });
  const words = useLatest(labels);

  useEffect(() => {
    const before = last.current;
    last.current = { slide, step };
    if (!ref.current || !hasMoved({ slide, step }, before)) return;
    const { current, slides, cause } = store.getState();
    const sheet = current?.sheet;
    const isNewStep = before.slide === slide && step > before.step;
    if (cause === "clock" || !sheet) ref.current.textContent = "";
    else if (isNewStep) ref.current.textContent = describeStep(sheet, step);
    else ref.current.textContent = describeSlide(sheet, words.current.position(slide + 1, slides.length));
  }, [store, words, slide, step]);

  return <div ref={ref} data-deck="announcer" aria-live={running ? "off" : "polite"} aria-atomic="true" />;
}
