import type { StoreApi } from "zustand/vanilla";
import { pageClock } from "@scrollreel/dom";
import { createControls, type WindowActions } from "./controls.js";
import { createPlayer, type Player } from "./player.js";
import { createScreen, type Screen } from "./screen.js";
import { createSlideRegistry, type SlideRegistry } from "./slide-registry.js";
import { createSlideWindow, type SlideWindow } from "./slide-window.js";
import type { DeckControls, DeckMode } from "./types.js";

/** Everything that the parts of one deck share. It lasts as long as the `Deck`. */
export interface DeckModel {
  readonly player: Player;
  readonly registry: SlideRegistry;
  readonly slideWindow: SlideWindow;
  readonly screen: StoreApi<Screen>;
  readonly controls: DeckControls;
  readonly windowActions: WindowActions;
  root: HTMLElement | null;
  setRoot(root: HTMLElement | null): void;
}

export function createDeckModel(mode: DeckMode, autoPlay: boolean): DeckModel {
  const player = createPlayer(pageClock, autoPlay);
  const screen = createScreen(mode);
  const windowActions: WindowActions = {};
  const deck: DeckModel = {
    player,
    screen,
    windowActions,
    registry: createSlideRegistry(),
    slideWindow: createSlideWindow(),
    controls: createControls(player, screen, windowActions),
    root: null,
    setRoot(root) {
      deck.root = root;
    },
  };
  return deck;
}
