import type { Source } from "../source.js";
import type { Clock } from "./clock.js";
import type { BasicPlayback } from "./basic.js";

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
export interface Playback extends BasicPlayback, Source {
  /** Jumps a number of steps forward or back. Stepping past the last frame of a pass completes it. */
  stepBy(steps: number): void;
  /** Lets milliseconds pass, if playing. */
  tick(ms: number): void;
  on<Name extends keyof PlaybackEvents>(name: Name, listener: (value: PlaybackEvents[Name]) => void): () => void;
  /** Sets the direction of play. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to a time in milliseconds. */
  seekTime(time: number): void;
  /** Jumps to the beginning of a frame. A frame that the timeline lacks is ignored. */
  goTo(frame: number): void;
  /** Plays straight to a frame and pauses. Resolves to true on arrival, and to false if interrupted. */
  playTo(frame: number): Promise<boolean>;
  /** Milliseconds from the start of the timeline. */
  time(): number;
  setRate(rate: number): void;
}
