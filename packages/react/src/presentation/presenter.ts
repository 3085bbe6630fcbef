"use client";
import { forwardRef, useSyncExternalStore, type Dispatch, type ReactNode, type SetStateAction } from "react";
import { createStore } from "zustand";
import { clamp } from "#core/clamp.js";
import { createMachine, type BasicPlayback } from "#core/playback/machine.js";
import type { Timeline } from "#core/timeline/timeline.js";
import { pageClock } from "#dom/page-clock.js";
import { dressFrame } from "./dress-frame.js";
import type { PresentationControls, PresentationOptions, PresentationResult } from "./types.js";

/** The parts of a presentation that outlive its renders. */
export type Presenter = [
  store: BasicPlayback["store"],
  controls: PresentationControls,
  Presentation: PresentationResult[0],
  /** Call it while rendering, and what it returns once that render is committed. */
  show: (element: ReactNode, key: string, frame: number) => () => void,
  setTimeline: (timeline: Timeline) => void,
  /** An effect that follows the trigger. */
  run: (on: boolean) => () => void,
];

export function createPresenter(
  timeline: Timeline,
  triggered: boolean,
  setRuns: Dispatch<SetStateAction<number>>,
  latest: { readonly current: PresentationOptions },
): Presenter {
  const [playback, [command, place]] = createMachine(timeline, { clock: pageClock });
  const { store, pause, stepBy } = playback;
  const commits = createStore(() => 0);
  let shown: [element: ReactNode, key: string];
  let announced: string | undefined;
  let begun = triggered;
  // Whether time should pass. It outlasts the end, and a spell without frames, so that later frames play.
  let wanted = triggered;

  function resume(): void {
    if (wanted && !store.getState().ended) playback.play();
    // Frames that take no time are passed before anything is painted.
    playback.tick(0);
  }

  const control =
    (act: (value: number) => unknown) =>
    (value?: number): void => {
      act(value!);
      begun = true;
      setRuns((runs) => runs || 1);
      resume();
    };
  const goTo = command((frame: number) => place(Math.floor(clamp(frame - 1, 0, timeline.cycle - 1))));
  playback.on("pass", () => latest.current.callback?.());

  return [
    store,
    {
      play: control(() => {
        wanted = true;
        playback.play();
      }),
      pause() {
        wanted = false;
        pause();
      },
      next: control(() => (begun ? stepBy(1) : goTo(1))),
      previous: control(() => stepBy(-1)),
      goTo: control(goTo),
      seek: control(playback.seek),
    },
    forwardRef((props, ref) => {
      // Its owner's render reaches it first. This covers a place where that render does not, such as under `memo`.
      const read = (): typeof shown => shown;
      return dressFrame(...useSyncExternalStore(commits.subscribe, read, read), ref ? { ...props, ref } : props);
    }),
    (element, key, frame) => {
      shown = [element, key];
      return () => {
        commits.setState((count) => count + 1);
        if (announced !== (announced = key) && frame) latest.current.onFrame?.(frame);
      };
    },
    (next) => {
      if (timeline === next) return;
      playback.setTimeline((timeline = next));
      resume();
    },
    (on) => {
      if (triggered !== (triggered = on) && (wanted = on)) {
        playback.stop();
        begun = true;
        setRuns((runs) => runs + 1);
      }
      resume();
      return pause;
    },
  ];
}
