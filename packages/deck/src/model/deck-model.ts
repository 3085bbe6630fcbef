import { createStore, type StoreApi } from "zustand/vanilla";
import { warnOnce } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { createCast, type Cast } from "./cast.js";
import { createPlayer, type Player } from "./player.js";
import type { SlideRecord } from "./slide-record.js";
import type { DeckControls, DeckMode } from "./types.js";

export interface Screen {
  mode: DeckMode;
  overview: boolean;
  fullscreen: boolean;
  /** "bystander" is any other deck on a page that was opened as one deck's presenter view. */
  window: "audience" | "presenter" | "bystander";
  /** Whether the browser is printing a deck that is in another mode. */
  printing: boolean;
  /** Which of the page's decks this is, from 0. */
  place: number;
}

/** Everything that the parts of one deck share. It lasts as long as the `Deck`. */
export interface DeckModel {
  readonly player: Player;
  readonly cast: Cast;
  readonly screen: StoreApi<Screen>;
  readonly controls: DeckControls;
  /** The mounted `Slide`s, in no order. */
  readonly records: Set<SlideRecord>;
  /** Asks for the slides to be counted again before the next paint. */
  recount(): void;
  /** Names who does the counting. */
  onRecount(count: () => void): void;
  root: HTMLElement | null;
  setRoot(root: HTMLElement | null): void;
  /** True for the first `useId` that asks. A server shows that slide, having no DOM to read the order from. */
  opens(key: string): boolean;
  openPresenter?(): void;
}

export function createDeckModel(mode: DeckMode, autoPlay: boolean): DeckModel {
  const player = createPlayer(pageClock, autoPlay);
  const screen = createStore<Screen>(() => ({
    mode,
    overview: false,
    fullscreen: false,
    window: "audience",
    printing: false,
    place: 0,
  }));
  let opening: string | undefined;
  const deck: DeckModel = {
    player,
    screen,
    cast: createCast(),
    records: new Set(),
    recount() {},
    onRecount: (count) => void (deck.recount = count),
    root: null,
    setRoot: (root) => void (deck.root = root),
    opens: (key) => (opening ??= key) === key,
    controls: {
      next: () => player.stepBy(1),
      previous: () => player.stepBy(-1),
      goTo(slide, step = 0) {
        const { slides } = player.store.getState();
        if (!slides.length) return player.go({ slide, step }, "user");
        if (typeof slide === "number") player.go({ slide: Math.min(slide, slides.length - 1), step }, "user");
        else if (slides.some(({ id }) => id && id === slide)) player.go({ slide, step }, "user");
        else if (process.env.NODE_ENV !== "production") {
          warnOnce(`goTo("${slide}") names no slide. Pass an index, or the id of a Slide.`);
        }
      },
      play: () => player.setPlaying(true, "user"),
      pause: () => player.setPlaying(false, "user"),
      toggleOverview(open) {
        const { mode: now, overview } = screen.getState();
        // As a click handler it is passed an event.
        screen.setState({ overview: now === "present" && (typeof open === "boolean" ? open : !overview) });
      },
      toggleFullscreen() {
        const { root } = deck;
        const request = screen.getState().fullscreen
          ? root?.ownerDocument.exitFullscreen()
          : root?.requestFullscreen?.();
        request?.catch(() => {
          if (process.env.NODE_ENV !== "production") {
            warnOnce('fullscreen was refused. Ask from a click or key press; an iframe needs allow="fullscreen".');
          }
        });
      },
      openPresenter: () => deck.openPresenter?.(),
    },
  };
  return deck;
}
