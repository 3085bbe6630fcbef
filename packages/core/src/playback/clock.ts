/** One run of a clock, from play to pause. */
export interface Ticker {
  /** Milliseconds since the last call, or since the run began. */
  elapsed(): number;
  /** Asks for the next wake-up, in place of any earlier request. 0 is the next display frame, `Infinity` never. */
  wakeIn(ms: number): void;
  stop(): void;
}

/** Where time comes from. Playback is handed one, so it needs no platform and tests need no waiting. */
export type Clock = (wake: () => void) => Ticker;
