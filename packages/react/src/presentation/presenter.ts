import { createPlayback, type Playback, type Timeline } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import type { PresentationControls } from "./types.js";

interface PresenterOptions {
  timeline: Timeline;
  triggered: boolean;
  /** Gets the number of times that the presentation has been started. */
  onRuns(runs: number): void;
  onPassEnd(): void;
}

/** Moves a presentation's playback, for its trigger and its controls. It outlives the renders. */
export interface Presenter {
  store: Playback["store"];
  controls: PresentationControls;
  /** An effect that follows the timeline, the trigger and whether its slide is still to show. */
  follow(timeline: Timeline, triggered: boolean, waiting: boolean): () => void;
}

/** A presentation that is triggered from the start is in its first run. */
export const initialRuns = (triggered: boolean): number => (triggered ? 1 : 0);

export function createPresenter(options: PresenterOptions): Presenter {
  let { timeline, triggered } = options;
  let waiting = false;
  let runs = initialRuns(triggered);
  // It outlasts the end, and a spell without frames, so that frames that come later play.
  let shouldPlay = triggered;
  const playback = createPlayback(timeline, { clock: pageClock });
  playback.on("pass", options.onPassEnd);

  /** Makes a move, and plays on from there if the presentation should. */
  function change(move: () => void): void {
    // While paused, time cannot reach the end between the check below and play(), which would then start again.
    playback.pause();
    move();
    options.onRuns(runs);
    if (shouldPlay && !waiting && !playback.store.getState().ended) playback.play();
    // Frames that take no time are passed before anything is painted.
    playback.tick(0);
  }

  /** A control also starts a presentation that was never triggered. */
  function control(move: () => void): void {
    change(() => {
      move();
      runs = Math.max(runs, 1);
    });
  }

  function followTrigger(on: boolean): void {
    triggered = on;
    shouldPlay = on;
    if (!on) return;
    playback.stop();
    runs += 1;
  }

  return {
    store: playback.store,
    controls: {
      play() {
        control(() => {
          shouldPlay = true;
          if (!waiting) playback.play();
        });
      },
      pause() {
        shouldPlay = false;
        playback.pause();
      },
      next: () => control(() => (runs > 0 ? playback.stepBy(1) : playback.goTo(0))),
      previous: () => control(() => playback.stepBy(-1)),
      goTo: (frame) => control(() => playback.goTo(Math.floor(clamp(frame - 1, 0, timeline.cycle - 1)))),
      seek: (progress) => control(() => playback.seek(progress)),
    },
    follow(nextTimeline, nextTriggered, nextWaiting) {
      change(() => {
        if (nextTimeline !== timeline) {
          timeline = nextTimeline;
          playback.setTimeline(timeline);
        }
        if (nextTriggered !== triggered) followTrigger(nextTriggered);
        if (nextWaiting && !waiting && shouldPlay) playback.stop();
        waiting = nextWaiting;
      });
      return playback.pause;
    },
  };
}
