import { createStore, type StoreApi } from "zustand/vanilla";
import { createPlayback, type Clock, type Source } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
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
  stepBy(direction: 1 | -1): void;
  setPlaying(playing: boolean, cause: Cause): void;
  /** Whether the clock may run. It may not in the overview, say, or while a recording gives the time. */
  setClocked(clocked: boolean): void;
}

export function createPlayer(clock: Clock, playing: boolean): Player {
  let slides: readonly SlideRecord[] = [];
  let loop = false;
  let schedule = createSchedule([], loop);
  let clocked = false;
  let ended = false;
  let steering = false;
  let wanted: { slide: number | string | SlideRecord; step: number } | undefined;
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

  function publish(cause: Cause, direction?: 1 | -1): void {
    const position = schedule.positionOf(playback.store.getState().frame);
    direction ??= position.slide < store.getState().slide ? -1 : 1;
    store.setState({ ...position, slides, schedule, playing, cause, direction, current: slides[position.slide] });
  }

  /** Counts the time so far, then makes a change whose passing states nobody hears of. */
  function steer(change: () => void): void {
    playback.pause();
    steering = true;
    change();
    if (playing && clocked && slides.length) playback.play();
    steering = false;
  }

  const countTime = (): void => steer(() => {});

  function place(target: NonNullable<typeof wanted>, ms = 0): void {
    const { slide: name } = target;
    const asked = typeof name === "number" ? name : slides.findIndex((each) => each === name || each.id === name);
    const slide = Math.floor(clamp(asked, 0, slides.length - 1));
    const record = slides[slide];
    wanted = { slide: record && asked >= 0 && asked < slides.length ? record : name, step: target.step };
    if (!record) return;
    const beat = schedule.beatOf({ slide, step: Math.floor(clamp(target.step, 0, record.steps.length)) });
    const length = schedule.beats[beat]!;
    playback.seekTime(schedule.timeline.startOf(beat) + (length < Infinity ? clamp(ms, 0, length - 0.01) : 0));
    // A beat of no length shares its time with the next.
    if (playback.store.getState().frame !== beat) playback.goTo(beat);
  }

  function go(target: Target, cause: Cause, direction?: 1 | -1): void {
    steer(() => {
      place(target, target.within);
      playing = target.playing ?? playing;
      const { beats } = schedule;
      ended = playback.store.getState().frame === beats.length - 1 && (target.within ?? 0) > beats.at(-1)! - 1;
    });
    publish(cause, direction);
  }

  playback.on("frame", () => {
    if (steering) return;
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
    go,
    countTime,
    within: { get: within, subscribe: (listener) => playback.subscribe(() => steering || listener()) },
    setSlides(next, looping) {
      steer(() => {
        const { slide, step, current } = store.getState();
        const ms = within();
        const target = wanted ?? { slide: current ?? slide, step };
        slides = next;
        loop = looping;
        schedule = createSchedule(slides.map(beatsOf), loop);
        playback.setTimeline(schedule.timeline);
        // The slide on show stays on show wherever it has moved to. If it has gone, its successor takes its place.
        const gone = typeof target.slide === "object" && !slides.includes(target.slide);
        place(gone ? { slide, step: target.step } : target, gone ? 0 : ms);
        ended &&= playback.store.getState().frame === schedule.beats.length - 1;
      });
      publish("content");
    },
    stepBy(direction) {
      countTime();
      const { slide, step, current } = store.getState();
      if (!current) return;
      if (step + direction >= 0 && step + direction <= current.steps.length) {
        return go({ slide, step: step + direction }, "user");
      }
      const to = loop ? (slide + direction + slides.length) % slides.length : slide + direction;
      if (slides[to]) go({ slide: to, step: direction > 0 ? 0 : Infinity }, "user", direction);
    },
    setPlaying(next, cause) {
      if (next && ended && !loop) return go({ slide: 0, step: 0, playing: true }, cause, 1);
      steer(() => (playing = next));
      publish(cause);
    },
    setClocked: (next) => steer(() => (clocked = next)),
  };
}
