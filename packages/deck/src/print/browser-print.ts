"use client";
import { flushSync } from "react-dom";
import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { decksOnPage } from "../page/decks-on-page.js";

/** The browser's own Print gives the whole deck, if it is the page's only one. */
export function printWithPage(deck: DeckModel): () => void {
  return listen(window, "beforeprint afterprint", ({ type }) => {
    const printing = type === "beforeprint" && decksOnPage().length === 1;
    // The browser lays out its pages as soon as this returns.
    flushSync(() => deck.screen.setState({ printing }));
  });
}
