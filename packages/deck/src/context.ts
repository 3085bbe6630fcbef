"use client";
import { createContext, useContext, useMemo, type Context } from "react";
import { useStore } from "zustand";
import { fail } from "@scrollreel/core/internal";
import type { DeckLabels } from "./chrome/labels.js";
import type { DeckModel } from "./model/deck-model.js";
import type { DeckControls, DeckMode, DeckState } from "./model/types.js";

/** How the slides are laid out. */
export type Layout = DeckMode | "overview" | "presenter";

/** Every slide reads this, so it holds nothing that changes with a move. */
export interface DeckContextValue {
  deck: DeckModel;
  layout: Layout;
  printSteps: boolean;
  labels: Required<DeckLabels>;
}

export const DeckContext: Context<DeckContextValue | null> = /* #__PURE__ */ createContext<DeckContextValue | null>(
  null,
);

export function useDeckContext(user = "useDeck()"): DeckContextValue {
  return useContext(DeckContext) ?? fail(`${user} is outside a deck. Render it inside <Deck>.`);
}

export function useDeckModel(): DeckModel {
  return useDeckContext().deck;
}

/** The state and controls of the enclosing deck. */
export function useDeck(): DeckState & DeckControls {
  const { player, screen, controls } = useDeckModel();
  const slide = useStore(player.store, (state) => state.slide);
  const step = useStore(player.store, (state) => state.step);
  const playing = useStore(player.store, (state) => state.playing);
  const slideCount = useStore(player.store, (state) => state.slides.length);
  const stepCount = useStore(player.store, (state) => state.current?.steps.length ?? 0);
  const { mode, overview, fullscreen, window } = useStore(screen);
  const presenter = window === "presenter";
  return useMemo(
    () => ({ slide, step, slideCount, stepCount, playing, mode, overview, fullscreen, presenter, ...controls }),
    [slide, step, slideCount, stepCount, playing, mode, overview, fullscreen, presenter, controls],
  );
}
