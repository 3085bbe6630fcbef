import type { DeckModel } from "../model/deck-model.js";

const decks: (DeckModel | undefined)[] = [];

/** Takes the first free place among the page's decks. Decks mount in the same order each time, so a reload keeps it. */
export function joinPage(deck: DeckModel): () => void {
  const free = decks.indexOf(undefined);
  const deckIndex = free < 0 ? decks.length : free;
  decks[deckIndex] = deck;
  if (deckIndex !== deck.screen.getState().deckIndex) deck.screen.setState({ deckIndex });
  return () => {
    decks[deckIndex] = undefined;
  };
}

export function decksOnPage(): DeckModel[] {
  return decks.filter((deck) => deck !== undefined);
}

/** What tells a deck from the others on its page, in a URL. */
export function nameOf(deck: DeckModel): string {
  return deck.root?.id || `deck${deck.screen.getState().deckIndex + 1}`;
}
