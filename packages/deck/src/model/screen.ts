import { createStore, type StoreApi } from "zustand/vanilla";
import type { DeckMode } from "./types.js";

/** How and where a deck is shown. */
export interface Screen {
  mode: DeckMode;
  overview: boolean;
  fullscreen: boolean;
  blackout: boolean;
  /** Whether the list of keys is open. */
  help: boolean;
  /** The digits typed so far of a slide to jump to. */
  typedNumber: string;
  /** "unrelated" is any other deck on a page that was opened as one deck's presenter view. */
  window: "audience" | "presenter" | "unrelated";
  /** Whether the browser is printing a deck that is in another mode. */
  printing: boolean;
  /** Which of the page's decks this is, from 0. */
  deckIndex: number;
}

export function createScreen(mode: DeckMode): StoreApi<Screen> {
  return createStore<Screen>(() => ({
    mode,
    overview: false,
    fullscreen: false,
    blackout: false,
    help: false,
    typedNumber: "",
    window: "audience",
    printing: false,
    deckIndex: 0,
  }));
}
