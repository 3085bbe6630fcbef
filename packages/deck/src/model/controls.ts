import type { StoreApi } from "zustand/vanilla";
import { warnOnce } from "@scrollreel/core/internal";
import type { Player } from "./player.js";
import type { Screen } from "./screen.js";
import type { DeckControls } from "./types.js";

/** The controls that need a page. Each is filled in while the deck is connected to one. */
export interface WindowActions {
  toggleFullscreen?(): void;
  openPresenter?(): void;
}

function goTo(player: Player, slide: number | string, step: number): void {
  const { slides } = player.store.getState();
  if (slides.length === 0) {
    player.go({ slide, step }, "user");
  } else if (typeof slide === "number") {
    player.go({ slide: Math.min(slide, slides.length - 1), step }, "user");
  } else if (slides.some(({ id }) => id && id === slide)) {
    player.go({ slide, step }, "user");
  } else if (process.env.NODE_ENV !== "production") {
    warnOnce(`goTo("${slide}") names no slide. Pass an index, or the id of a Slide.`);
  }
}

export function createControls(player: Player, screen: StoreApi<Screen>, windowActions: WindowActions): DeckControls {
  return {
    next: () => player.stepBy(1),
    previous: () => player.stepBy(-1),
    goTo: (slide, step = 0) => goTo(player, slide, step),
    play: () => player.setPlaying(true, "user"),
    pause: () => player.setPlaying(false, "user"),
    toggleOverview(open) {
      const { mode, overview } = screen.getState();
      // As a click handler it is passed an event.
      const wanted = typeof open === "boolean" ? open : !overview;
      screen.setState({ overview: wanted && mode === "present" });
    },
    toggleFullscreen: () => windowActions.toggleFullscreen?.(),
    openPresenter: () => windowActions.openPresenter?.(),
  };
}
