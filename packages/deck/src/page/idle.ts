import { createPlayback, createTimeline } from "@scrollreel/core";
import { pageClock } from "@scrollreel/dom";
import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { hasMoved } from "../model/position.js";

/** A kiosk: a visitor who moves through the deck pauses it, and it plays again once left alone for `ms`. */
export function resumeWhenIdle({ player, screen, controls }: DeckModel, root: HTMLElement, ms: number): Cleanup {
  const countdown = createPlayback(createTimeline({ frames: 1, durations: ms }), { clock: pageClock });

  function restart(): void {
    countdown.stop();
    const { overview, blackout, help } = screen.getState();
    if (!player.store.getState().playing || overview || blackout || help) countdown.play();
  }

  restart();
  return combine(
    countdown.on("end", () => {
      screen.setState({ overview: false, blackout: false, help: false });
      controls.play();
    }),
    player.store.subscribe((state, before) => {
      if (hasMoved(state, before) && state.cause === "user" && before.playing) controls.pause();
      else if (state.cause !== "content") restart();
    }),
    screen.subscribe(restart),
    listen(root, "pointerdown pointermove keydown wheel input", restart),
    countdown.stop,
  );
}
