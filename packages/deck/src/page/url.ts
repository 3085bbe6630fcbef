import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import type { Target } from "../model/player.js";
import { nameOf } from "./decks-on-page.js";
import { decode, readHash, writeHash } from "./hash.js";

/** Browsers drop or refuse history calls past about three a second. A burst may have this many, and then they are paced. */
const BURST = 40;
const PACE_MS = 500;

let unnamed: DeckModel | undefined;

/** Keeps the slide and step in the hash. A person's moves are entries in the history; the clock's are not. */
export function syncUrl(deck: DeckModel): () => void {
  const { store, go } = deck.player;
  unnamed ??= deck;
  const name = unnamed === deck ? "" : nameOf(deck);
  let seen = location.hash;
  let busyUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isElsewhere = ({ slide, step }: Target): boolean =>
    slide !== store.getState().slide || step !== store.getState().step;

  /** A plain anchor counts if it names a slide, or something in one that is mounted. */
  function anchored(): Target | undefined {
    const id = decode(location.hash.slice(1));
    const element = document.getElementById(id);
    const slide = store.getState().slides.findIndex((each) => each.id === id || each.slot?.contains(element));
    if (slide >= 0) return { slide, step: element?.closest("[data-deck-step]") ? Infinity : 0 };
  }

  function read(): void {
    clearTimeout(timer);
    seen = location.hash;
    const isAnchor = seen.length > 1 && !seen.includes("/");
    const target = anchored() ?? readHash(seen, name) ?? (isAnchor ? undefined : { slide: 0, step: 0 });
    // The hash also changes for other decks, which must not restart this one's slide.
    if (target && isElsewhere(target)) go(target, "url");
  }

  function write(push: boolean): void {
    clearTimeout(timer);
    const hash = writeHash(location.hash, name, store.getState());
    if (hash === location.hash) return;
    const now = performance.now();
    if (busyUntil > now + BURST * PACE_MS) return void (timer = setTimeout(write, PACE_MS, push));
    busyUntil = Math.max(busyUntil, now) + PACE_MS;
    // A bare hash would be resolved against a <base>. Routers keep their own data in the state.
    history[push ? "pushState" : "replaceState"](history.state, "", location.href.split("#")[0] + hash);
    seen = hash;
  }

  const first = readHash(seen, name) ?? anchored();
  // If this runs again, the hash may be one that it wrote while waiting for slides to load.
  if (first && (!store.getState().current || isElsewhere(first))) go(first, "url");
  else if (!first && seen.length > 1 && !store.getState().slides.length)
    go({ slide: decode(seen.slice(1)), step: 0 }, "url");
  const stops = [
    listen(window, "popstate hashchange", (event) => {
      if (event.type === "popstate" || location.hash !== seen) read();
    }),
    store.subscribe((state, before) => {
      if (!state.current) return;
      const moved = state.slide !== before.slide || state.step !== before.step;
      // A hash that is out of range is corrected, but a page that has none is not given one for nothing.
      const corrects = state.cause === "url" || state.cause === "content";
      if (corrects ? readHash(location.hash, name) : moved) write(state.cause === "user");
    }),
  ];
  return () => {
    if (unnamed === deck) unnamed = undefined;
    clearTimeout(timer);
    stops.forEach((stop) => stop());
  };
}
