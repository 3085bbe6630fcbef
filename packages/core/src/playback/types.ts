import type { StoreApi } from "zustand/vanilla";
import type { Source } from "../source.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Clock } from "./clock.js";

export interface PlaybackState {
  /** The frame on show, or -1 during the first delay. */
  frame: number;
  /** Which showing of a frame this is, counted across passes. */
  step: number;
  playing: boolean;
  reversed: boolean;
  ended: boolean;
}

/** The value that each event's listener gets. */
export interface PlaybackEvents {
  /** The new frame. */
  frame: number;
  /** The index of the pass that ended. */
  pass: number;
  /** Milliseconds of the last tick that were left over, to hand to whatever plays next. */
  end: number;
}

export interface PlaybackOptions {
  /** Without one, time passes only through `tick`. */
  clock?: Clock;
  /** Speed, as a multiple. Default: 1. */
  rate?: number;
}

/** As a source it gives progress from 0 to 1, on every display frame while it plays. */
export interface Playback extends Source {
  /** Announces each change of state. */
  readonly store: Pick<StoreApi<PlaybackState>, "getState" | "getInitialState" | "subscribe">;
  /** Resumes, or starts again after the end. */
  play(): void;
  pause(): void;
  /** Pauses and returns to the start, facing forward. */
  stop(): void;
  /** Sets the direction of play. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
  /** Jumps to a time in milliseconds. */
  seekTime(time: number): void;
  /** Jumps to the beginning of a frame. A frame that the timeline lacks is ignored. */
  goTo(frame: number): void;
  /** Jumps a number of steps forward or back. Stepping past the last frame of a pass completes it. */
  stepBy(steps: number): void;
  /** Plays straight to a frame and pauses. Resolves to true on arrival, and to false if interrupted. */
  playTo(frame: number): Promise<boolean>;
  /** Lets milliseconds pass, if playing. */
  tick(ms: number): void;
  /** Milliseconds from the start of the timeline. */
  time(): number;
  setRate(rate: number): void;
  /** Goes on with other frames, from the same step and the same time within it. */
  setTimeline(timeline: Timeline): void;
  on<Name extends keyof PlaybackEvents>(name: Name, listener: (value: PlaybackEvents[Name]) => void): () => void;
}
