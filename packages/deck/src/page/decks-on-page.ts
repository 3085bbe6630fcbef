import type { DeckModel } from "../model/deck-model.js";

const decks: (DeckModel | undefined)[] = [];

/** Takes the first free place among the page's decks. Decks mount in the same order each time, so a reload keeps it. */
export function joinPage(deck: DeckModel): () => void {
  const free = decks.indexOf(undefined);
  const place = free < 0 ? decks.length : free;
  decks[place] = deck;
  if (place) deck.screen.setState({ place });
  return () => void (decks[place] = undefined);
}

export function decksOnPage(): DeckModel[] {
  return decks.filter((deck) => !!deck);
}

/** What tells a deck from the others on its page, in a URL. */
export function nameOf(deck: DeckModel): string {
  return deck.root?.id || `deck${deck.screen.getState().place + 1}`;
}
