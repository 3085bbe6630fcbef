import { createStore, type StoreApi } from "zustand/vanilla";
import { createPlayback, type Clock, type Playback, type Source } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import type { Cleanup } from "@scrollreel/dom/internal";
import {
  adjacentPosition,
  indexOfWanted,
  nearestPosition,
  positionBeforeTimedSteps,
  type WantedPosition,
} from "./position.js";
import { createSchedule, type Schedule } from "./schedule.js";
import { beatsOf, type SlideRecord } from "./slide-record.js";
import type { DeckPosition } from "./types.js";

/** Why the state changed. "content" is a change of the slides themselves, "peer" the deck's other window. */
export type Cause = "user" | "clock" | "url" | "peer" | "scroll" | "content";

export interface PlayerState extends DeckPosition {
  slides: readonly SlideRecord[];
  current: SlideRecord | undefined;
  schedule: Schedule;
  playing: boolean;
  cause: Cause;
  /** Whether the last move was forward or back. Going round a loop is forward. */
  direction: 1 | -1;
}

export interface Target {
  /** An index, or a slide's `id`. */
  slide: number | string;
  step: number;
  /** Milliseconds into the beat. Default: 0. */
  within?: number;
  /** Default: as it is. */
  playing?: boolean;
}

/** Core's playback, addressed by slide and step. */
export interface Player {
  readonly store: StoreApi<PlayerState>;
  /** Milliseconds into the current beat. */
  readonly within: Source;
  /** Brings the state up to this moment. Between wake-ups of the clock it lags. */
  countTime(): void;
  setSlides(slides: readonly SlideRecord[], loop: boolean): void;
  /** A slide or step that is not there yet gives the nearest, and is shown if it arrives before the next move. */
  go(target: Target, cause: Cause, direction?: 1 | -1): void;
  /** Going back while the deck plays passes over the steps that the clock would reveal again. */
  stepBy(direction: 1 | -1): void;
  /** Hears of each thing that a person asks for, even if it changes nothing, with a way to ask it again. */
  onCommand(listener: (repeat: () => void) => void): Cleanup;
  setPlaying(playing: boolean, cause: Cause): void;
  /** Whether the clock may run. It may not in the overview, say, or while a recording gives the time. */
  setClocked(clocked: boolean): void;
}

/** A time this far from the end of a beat still falls within it. */
const BEAT_EDGE_MS = 0.01;

/** Seeks to a time within a beat. A beat that waits has only its start. */
function seekBeat(playback: Playback, { beats, timeline }: Schedule, beat: number, ms: number): void {
  const length = beats[beat];
  const offset = length === undefined || length === Infinity ? 0 : clamp(ms, 0, length - BEAT_EDGE_MS);
  playback.seekTime(timeline.startOf(beat) + offset);
  // A beat of no length shares its time with the next.
  if (playback.store.getState().frame !== beat) playback.goTo(beat);
}

/** Whether a time in the last beat is within a millisecond of its end. */
function isAtEnd({ beats }: Schedule, ms: number): boolean {
  const length = beats.at(-1);
  return length !== undefined && ms > length - 1;
}

export function createPlayer(clock: Clock, autoPlay: boolean): Player {
  let slides: readonly SlideRecord[] = [];
  let loop = false;
  let schedule = createSchedule([], loop);
  let playing = autoPlay;
  let clocked = false;
  let ended = false;
  /** True during a change, whose passing states nobody should hear of. */
  let changing = false;
  let wanted: WantedPosition | undefined;
  const commandListeners = new Set<(repeat: () => void) => void>();
  const playback = createPlayback(schedule.timeline, { clock });
  const store = createStore<PlayerState>(() => ({
    slides,
    schedule,
    playing,
    slide: 0,
    step: 0,
    current: undefined,
    cause: "content",
    direction: 1,
  }));
  const within = (): number => playback.time() - schedule.timeline.startOf(playback.store.getState().step);
  const isOnLastBeat = (): boolean => playback.store.getState().frame === schedule.beats.length - 1;

  function publish(cause: Cause, direction?: 1 | -1): void {
    const position = schedule.positionOf(playback.store.getState().frame);
    direction ??= position.slide < store.getState().slide ? -1 : 1;
    store.setState({ ...position, slides, schedule, playing, cause, direction, current: slides[position.slide] });
  }

  /** Counts the time so far, makes the change, and plays on if the deck should. */
  function whilePaused(change?: () => void): void {
    playback.pause();
    changing = true;
    change?.();
    if (playing && clocked && slides.length > 0) playback.play();
    changing = false;
  }

  function moveTo(target: WantedPosition, ms: number): void {
    const found = slides[Math.floor(indexOfWanted(slides, target))];
    wanted = { slide: found ?? target.slide, step: target.step };
    const position = nearestPosition(slides, target);
    if (position) seekBeat(playback, schedule, schedule.beatOf(position), ms);
  }

  function go(target: Target, cause: Cause, direction?: 1 | -1): void {
    const ms = target.within ?? 0;
    whilePaused(() => {
      moveTo(target, ms);
      playing = target.playing ?? playing;
      ended = isOnLastBeat() && isAtEnd(schedule, ms);
    });
    publish(cause, direction);
  }

  function setSlides(nextSlides: readonly SlideRecord[], nextLoop: boolean): void {
    whilePaused(() => {
      const { slide, step, current } = store.getState();
      const ms = within();
      const target = wanted ?? { slide: current ?? slide, step };
      slides = nextSlides;
      loop = nextLoop;
      schedule = createSchedule(slides.map(beatsOf), loop);
      playback.setTimeline(schedule.timeline);
      // The slide on show stays on show wherever it has moved to. If it has gone, its successor takes its place.
      const hasGone = typeof target.slide === "object" && !slides.includes(target.slide);
      if (hasGone) moveTo({ slide, step: target.step }, 0);
      else moveTo(target, ms);
      if (!isOnLastBeat()) ended = false;
    });
    publish("content");
  }

  function stepBy(direction: 1 | -1): void {
    whilePaused();
    const from = store.getState();
    const isRewinding = direction < 0 && playing;
    const to = isRewinding
      ? positionBeforeTimedSteps(slides, from, loop)
      : adjacentPosition(slides, from, direction, loop);
    if (to) go(to, "user", direction);
  }

  function setPlaying(next: boolean, cause: Cause): void {
    if (next && ended && !loop) return go({ slide: 0, step: 0, playing: true }, cause, 1);
    whilePaused(() => {
      playing = next;
    });
    publish(cause);
  }

  function command(cause: Cause, run: () => void): void {
    if (cause === "user" || cause === "url") for (const listener of commandListeners) listener(run);
    run();
  }

  playback.on("frame", () => {
    if (changing) return;
    wanted = undefined;
    publish("clock", 1);
  });
  playback.on("end", () => {
    ended = true;
    playing = false;
    publish("clock", 1);
  });

  return {
    store,
    setSlides,
    go: (target, cause, direction) => command(cause, () => go(target, cause, direction)),
    stepBy: (direction) => command("user", () => stepBy(direction)),
    setPlaying: (next, cause) => command(cause, () => setPlaying(next, cause)),
    onCommand(listener) {
      commandListeners.add(listener);
      return () => commandListeners.delete(listener);
    },
    countTime: () => whilePaused(),
    setClocked: (next) =>
      whilePaused(() => {
        clocked = next;
      }),
    within: {
      get: within,
      subscribe: (listener) =>
        playback.subscribe(() => {
          if (!changing) listener();
        }),
    },
  };
}
