import { createPlayback, createTimeline } from "@scrollreel/core";
import { pageClock } from "@scrollreel/dom";
import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";

/** A kiosk: a visitor who moves through the deck pauses it, and it plays again once left alone for `ms`. */
export function resumeWhenIdle({ player, screen, controls }: DeckModel, root: HTMLElement, ms: number): () => void {
  const countdown = createPlayback(createTimeline({ frames: 1, durations: ms }), { clock: pageClock });

  function restart(): void {
    countdown.stop();
    if (!player.store.getState().playing || screen.getState().overview) countdown.play();
  }

  restart();
  const stops = [
    countdown.on("end", () => {
      controls.toggleOverview(false);
      controls.play();
    }),
    player.store.subscribe((state, before) => {
      const moved = state.slide !== before.slide || state.step !== before.step;
      if (moved && state.cause === "user" && before.playing) controls.pause();
      else if (state.cause !== "content") restart();
    }),
    screen.subscribe(restart),
    listen(root, "pointerdown pointermove keydown wheel input", restart),
  ];
  return () => {
    stops.forEach((stop) => stop());
    countdown.stop();
  };
}
