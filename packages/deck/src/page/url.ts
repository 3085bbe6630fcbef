import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import type { Player, Target } from "../model/player.js";
import { hasMoved } from "../model/position.js";
import { nameOf } from "./decks-on-page.js";
import { decode, readHash, writeHash } from "./hash.js";
import { createHistoryWriter } from "./history-writer.js";

/** The first deck to use the hash, whose part of it needs no name. */
let unnamedDeck: DeckModel | undefined;

/** What a deck's part of the hash starts with. */
export function hashNameOf(deck: DeckModel): string {
  return unnamedDeck === undefined || unnamedDeck === deck ? "" : nameOf(deck);
}

function isAt({ store }: Player, { slide, step }: Target): boolean {
  return slide === store.getState().slide && step === store.getState().step;
}

/** A plain anchor counts if it names a slide, or something in one that is mounted. */
function anchorTarget({ store }: Player): Target | undefined {
  const id = decode(location.hash.slice(1));
  const element = document.getElementById(id);
  const slide = store.getState().slides.findIndex((each) => each.id === id || each.slot?.contains(element));
  if (slide < 0) return undefined;
  return { slide, step: Number(element?.closest("[data-deck-at]")?.getAttribute("data-deck-at") ?? 0) };
}

function openAtHash(player: Player, name: string): void {
  const { current } = player.store.getState();
  const target = readHash(location.hash, name) ?? anchorTarget(player);
  if (target) {
    // If this runs again, the hash may be one that the deck wrote while waiting for slides to load.
    if (!current || !isAt(player, target)) player.go(target, "url");
  } else if (!current && location.hash.length > 1) {
    player.go({ slide: decode(location.hash.slice(1)), step: 0 }, "url");
  }
}

function followHash(player: Player, name: string): void {
  const { hash } = location;
  const isAnchor = hash.length > 1 && !hash.includes("/");
  const target = anchorTarget(player) ?? readHash(hash, name) ?? (isAnchor ? undefined : { slide: 0, step: 0 });
  // The hash also changes for other decks, which must not restart this one's slide.
  if (target && !isAt(player, target)) player.go(target, "url");
}

/** Keeps the slide and step in the hash. A person's moves are entries in the history; the clock's are not. */
export function syncUrl(deck: DeckModel): Cleanup {
  const { player } = deck;
  unnamedDeck ??= deck;
  const name = hashNameOf(deck);
  let knownHash = location.hash;
  const writer = createHistoryWriter(
    () => writeHash(location.hash, name, player.store.getState()),
    (hash) => {
      knownHash = hash;
    },
  );

  openAtHash(player, name);
  return combine(
    listen(window, "popstate hashchange", ({ type }) => {
      if (type === "hashchange" && location.hash === knownHash) return;
      writer.cancel();
      knownHash = location.hash;
      followHash(player, name);
    }),
    player.store.subscribe((state, before) => {
      if (!state.current) return;
      // A hash that is out of range is corrected, but a page that has none is not given one for nothing.
      const isCorrection = state.cause === "url" || state.cause === "content";
      const isDue = isCorrection ? readHash(location.hash, name) !== undefined : hasMoved(state, before);
      if (isDue) writer.write(state.cause === "user" ? "push" : "replace");
    }),
    writer.cancel,
    () => {
      if (unnamedDeck === deck) unnamedDeck = undefined;
    },
  );
}
