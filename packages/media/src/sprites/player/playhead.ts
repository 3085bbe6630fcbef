import type { Playback, Source, Timeline } from "@scrollreel/core";
import { reducedMotion } from "@scrollreel/dom/internal";

/** Which frame shows now. Clock and progress move the same playback, so either takes over where the other left off. */
export interface Playhead {
  readonly playback: Playback;
  /**
   * Follows `progress`. Without one it plays, or pauses if `autoplay` is false. Under reduced motion an endless
   * timeline rests instead of playing.
   */
  drive(progress: Source | undefined, autoplay?: boolean): void;
  /** Stops following progress and the motion preference, and leaves the playback as it is. */
  release(): void;
  setTimeline(timeline: Timeline): void;
}

/** `initial` is the timeline that the playback was made with. */
export function createPlayhead(playback: Playback, initial: Timeline): Playhead {
  const state = playback.store.getState;
  let endless = initial.steps === Infinity;
  let following: { update(): void; stop(): void } | undefined;

  function release(): void {
    following?.stop();
    following = undefined;
  }

  function follow(source: Source<unknown>, update: () => void): void {
    following = { update, stop: source.subscribe(update) };
  }

  function playUnlessResting(): void {
    if (endless && reducedMotion.get()) playback.pause();
    else if (!state().playing) playback.play();
  }

  return {
    playback,
    release,
    drive(progress, autoplay = true) {
      release();
      if (progress) {
        const seek = (): void => playback.seek(progress.get());
        playback.pause();
        follow(progress, seek);
        seek();
      } else if (autoplay) {
        follow(reducedMotion, () => {
          // A run that has ended stays ended when the preference or the frames change.
          if (endless || !state().ended) playUnlessResting();
        });
        playUnlessResting();
      } else {
        playback.pause();
      }
    },
    setTimeline(timeline) {
      endless = timeline.steps === Infinity;
      playback.setTimeline(timeline);
      following?.update();
    },
  };
}
