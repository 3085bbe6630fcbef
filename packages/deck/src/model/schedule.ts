import { createTimeline, type Timeline } from "@scrollreel/core";
import type { DeckPosition } from "./types.js";

/**
 * A beat is a slide with some number of its steps revealed. These are a slide's beats in milliseconds: the time before
 * each step, then the time after the last. `Infinity` waits for the presenter.
 */
export type Beats = readonly number[];

/** A whole deck as one timeline, with a frame for each beat. */
export interface Schedule {
  readonly timeline: Timeline;
  readonly beats: Beats;
  /** Whether any beat ends by itself. */
  readonly timed: boolean;
  /** The same frames with waits taking no time, as they do in a recording. */
  readonly recording: Timeline;
  beatOf(position: DeckPosition): number;
  positionOf(beat: number): DeckPosition;
}

export function createSchedule(slides: readonly Beats[], loop: boolean): Schedule {
  const beats = slides.flat();
  const positions = slides.flatMap((own, slide) => own.map((_, step) => ({ slide, step })));
  const firsts = positions.flatMap(({ step }, beat) => (step === 0 ? [beat] : []));
  return {
    beats,
    timed: beats.some(Number.isFinite),
    timeline: createTimeline({ frames: beats.length, durations: beats, repeat: loop ? Infinity : 1 }),
    recording: createTimeline({ frames: beats.length, durations: beats.map((ms) => (ms < Infinity ? ms : 0)) }),
    beatOf: ({ slide, step }) => (firsts[slide] ?? 0) + step,
    positionOf: (beat) => positions[beat] ?? { slide: 0, step: 0 },
  };
}

export function sameBeats(a: Beats, b: Beats): boolean {
  return a.length === b.length && a.every((ms, index) => ms === b[index]);
}

/** How far through its beats a slide is, from 0 to 1, `within` milliseconds into one of them. */
export function shareOfBeats(beats: Beats, step: number, within: number): number {
  const { startOf, endOf, duration } = createTimeline({ frames: beats.length, durations: beats });
  return duration > 0 ? Math.min(startOf(step) + within, endOf(step)) / duration : 0;
}

/** The `hold` phase. A wait after the last step has no share, so that the phase is complete while the slide waits. */
export function holdAt(beats: Beats, step: number, within: number): number {
  return shareOfBeats(beats.at(-1) === Infinity ? [...beats.slice(0, -1), 0] : beats, step, within);
}
