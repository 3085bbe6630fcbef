import type { StoreApi } from "zustand/vanilla";
import type { Timeline } from "../timeline/timeline.js";
import type { Clock } from "./clock.js";
import { createTransport, type PlaybackState } from "./transport.js";

/** The part of a Playback that is enough to play frames or to follow a progress. */
export interface BasicPlayback {
  readonly store: Pick<StoreApi<PlaybackState>, "getState" | "getInitialState" | "subscribe">;
  /** Resumes, or starts again after the end. */
  play(): void;
  pause(): void;
  /** Pauses and returns to the start, facing forward. */
  stop(): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
  /** Goes on with other frames, from the same step and the same time within it. */
  setTimeline(timeline: Timeline): void;
  on(name: "end", listener: () => void): () => void;
}

/** For users that would not ship all of `createPlayback`. Its store also notifies when nothing has changed. */
export function createBasicPlayback(timeline: Timeline, clock: Clock): BasicPlayback {
  const listeners = new Set<() => void>();
  const transport = createTransport(timeline, clock, (_, last) => last && listeners.forEach((call) => call()));
  return {
    store: transport.store,
    play: () => transport.command(transport.play),
    pause: () => transport.command(transport.pause),
    stop: () =>
      transport.command(() => {
        transport.pause();
        transport.rewind();
      }),
    seek: (progress) => transport.command(() => transport.seek(progress)),
    setTimeline: (next) => transport.command(() => transport.setTimeline(next)),
    on(_, listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
