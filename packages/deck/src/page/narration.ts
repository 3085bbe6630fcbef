import { listen, scheduleWrite, unschedule } from "@scrollreel/dom/internal";
import type { Player } from "../model/player.js";

/** Media elements round the times that they are given. */
const SLACK_MS = 1;

/** Makes a recording the deck's clock: each follows the other's seeks, plays and pauses. */
export function followMedia(player: Player, media: HTMLMediaElement): () => void {
  const { store } = player;
  /** The recording's time when the two last agreed. */
  let agreed = media.currentTime;
  /** Whether the deck moved last, and so is the one to trust when the schedule changes. */
  let deckLeads = false;

  const beat = (): number => store.getState().schedule.beatOf(store.getState());
  /** The recording stops for a wait, except a final one, which it plays out. */
  const waitsAt = (at: number): boolean => {
    const { beats } = store.getState().schedule;
    return beats[at] === Infinity && at < beats.length - 1;
  };

  function seekMedia(): void {
    const time = (store.getState().schedule.recording.startOf(beat()) + player.within.get()) / 1000;
    if (Math.abs(time - media.currentTime) * 1000 > SLACK_MS) media.currentTime = time;
    agreed = media.currentTime;
    deckLeads = true;
  }

  function playOrPause(): void {
    if (!store.getState().playing || waitsAt(beat())) media.pause();
    // A browser that refuses sound leaves the deck paused, with its play button on show.
    else if (media.paused)
      media.play().catch(() => media.paused && !waitsAt(beat()) && player.setPlaying(false, "clock"));
  }

  function follow(jumped: boolean): void {
    const { schedule, current } = store.getState();
    if (!current) return;
    agreed = media.currentTime;
    deckLeads = false;
    const time = agreed * 1000;
    const due = Math.max(0, schedule.recording.stepAt(time + SLACK_MS));
    const wait = schedule.timeline.nextWait(beat());
    const to = !jumped && wait < due ? wait : due;
    player.go({ ...schedule.positionOf(to), within: time - schedule.recording.startOf(to) }, "clock");
    if (!waitsAt(to)) return;
    media.pause();
    seekMedia();
  }

  function moveOn(to: number): void {
    player.go(store.getState().schedule.positionOf(to), "clock", 1);
    seekMedia();
    playOrPause();
  }

  function tick(): void {
    if (Math.abs(media.currentTime - agreed) * 1000 > SLACK_MS) follow(media.seeking);
    if (!media.paused) scheduleWrite(tick);
  }

  const stops = [
    listen(media, "seeking timeupdate", tick),
    listen(media, "play", () => {
      if (media.paused) return;
      if (!store.getState().playing)
        player.go({ ...store.getState(), within: player.within.get(), playing: true }, "clock");
      // The recording's own play button ends a wait.
      if (waitsAt(beat())) moveOn(beat() + 1);
      tick();
    }),
    listen(media, "pause", () => {
      if (media.paused && !media.ended && !waitsAt(beat())) player.setPlaying(false, "clock");
    }),
    listen(media, "ended", () => {
      if (store.getState().schedule.timeline.steps < Infinity) player.setPlaying(false, "clock");
      else moveOn(0);
    }),
    store.subscribe((state, before) => {
      if (state.cause === "clock" || !state.current) return;
      if (state.cause === "content" && !deckLeads && media.currentTime) return follow(true);
      seekMedia();
      if (state.cause !== "content" || !before.current) playOrPause();
    }),
  ];

  if (!media.paused) player.setPlaying(true, "clock");
  if (beat() || !media.currentTime) seekMedia();
  else follow(true);
  if (store.getState().current) playOrPause();
  tick();
  return () => {
    unschedule(tick);
    stops.forEach((stop) => stop());
  };
}
