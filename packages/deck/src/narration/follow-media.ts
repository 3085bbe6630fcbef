import { combine, listen, scheduleWrite, unschedule, type Cleanup } from "@scrollreel/dom/internal";
import type { Player, PlayerState } from "../model/player.js";
import { createRecording } from "./recording.js";

/** Makes a recording the deck's clock: each follows the other's seeks, plays and pauses. */
export function followMedia(player: Player, media: HTMLMediaElement): Cleanup {
  const { getState, subscribe } = player.store;
  const recording = createRecording(player, media);

  function pauseDeckWithMedia(): void {
    if (media.paused && !recording.isWaiting()) player.setPlaying(false, "clock");
  }

  function playOrPauseMedia(): void {
    if (!getState().playing || recording.isWaiting()) media.pause();
    // A browser that refuses sound leaves the deck paused, with its play button on show.
    else if (media.paused) media.play().catch(pauseDeckWithMedia);
  }

  function continueFrom(beat: number): void {
    player.go(getState().schedule.positionOf(beat), "clock", 1);
    recording.seekToDeck();
    playOrPauseMedia();
  }

  function onFrame(): void {
    if (recording.hasDrifted()) recording.moveDeck(media.seeking ? "jump" : "play");
    if (!media.paused) scheduleWrite(onFrame);
  }

  function onMediaPlay(): void {
    if (media.paused) return;
    const { slide, step, playing } = getState();
    if (!playing) player.go({ slide, step, within: player.within.get(), playing: true }, "clock");
    // The recording's own play button ends a wait.
    if (recording.isWaiting()) continueFrom(recording.beat() + 1);
    onFrame();
  }

  function onMediaEnd(): void {
    const loops = getState().schedule.timeline.steps === Infinity;
    if (loops) continueFrom(0);
    else player.setPlaying(false, "clock");
  }

  function onDeckChange({ cause, current }: PlayerState, before: PlayerState): void {
    if (cause === "clock" || !current) return;
    if (cause === "content" && !recording.deckLeads() && media.currentTime > 0) return recording.moveDeck("jump");
    recording.seekToDeck();
    if (cause !== "content" || !before.current) playOrPauseMedia();
  }

  const stop = combine(
    listen(media, "seeking timeupdate", onFrame),
    listen(media, "play", onMediaPlay),
    listen(media, "pause", () => {
      if (!media.ended) pauseDeckWithMedia();
    }),
    listen(media, "ended", onMediaEnd),
    subscribe(onDeckChange),
    () => unschedule(onFrame),
  );

  if (!media.paused) player.setPlaying(true, "clock");
  if (recording.beat() > 0 || media.currentTime === 0) recording.seekToDeck();
  else recording.moveDeck("jump");
  if (getState().current) playOrPauseMedia();
  onFrame();
  return stop;
}
