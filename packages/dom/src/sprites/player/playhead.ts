import type { Source, Timeline } from "@scrollreel/core";
import type { BasicPlayback } from "@scrollreel/core/internal";
import { reducedMotion } from "../../platform/media.js";

/** Which frame shows now. Clock and progress move the same playback, so either takes over where the other left off. */
export interface Playhead<Playback> {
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

/** `timeline` is the one that the playback was made with. */
export function createPlayhead<Playback extends BasicPlayback>(
  playback: Playback,
  timeline: Timeline,
): Playhead<Playback> {
  let follow: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;

  function release(): void {
    follow = unsubscribe = void unsubscribe?.();
  }

  return {
    playback,
    release,
    drive(progress, autoplay = true) {
      release();
      if (progress || !autoplay) playback.pause();
      if (progress) follow = () => playback.seek(progress.get());
      else if (autoplay) {
        let started = false;
        follow = () => {
          const endless = timeline.steps === Infinity;
          // A run that has ended stays ended when the preference or the frames change.
          const due = !started || endless || !playback.store.getState().ended;
          started = true;
          if (endless && reducedMotion.get()) playback.pause();
          else if (due && !playback.store.getState().playing) playback.play();
        };
      } else return;
      unsubscribe = (progress ?? reducedMotion).subscribe(follow);
      follow();
    },
    setTimeline(next) {
      playback.setTimeline((timeline = next));
      follow?.();
    },
  };
}
