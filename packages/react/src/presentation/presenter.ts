"use client";
import { forwardRef, useSyncExternalStore, type ReactNode } from "react";
import { createStore } from "zustand";
import { clamp, createTransport, type Lookup, type Transport } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { dressFrame } from "./dress-frame.js";
import type { PresentationControls, PresentationOptions, PresentationResult } from "./types.js";

/** The parts of a presentation that outlive its renders. */
export type Presenter = [
  store: Transport["store"],
  controls: PresentationControls,
  Presentation: PresentationResult[0],
  /** Call it while rendering, and what it returns once that render is committed. */
  show: (element: ReactNode, key: string, frame: number) => () => void,
  /** An effect that follows the timeline and the trigger. */
  follow: (timeline: Lookup, triggered: boolean) => () => void,
];

export function createPresenter(
  timeline: Lookup,
  triggered: boolean,
  setRuns: (runs: number) => void,
  latest: { readonly current: PresentationOptions },
): Presenter {
  const transport = createTransport(timeline, pageClock, () => latest.current.callback?.());
  const { store } = transport;
  // Notifies of each commit. The transport's store cannot, since that would render the owner again too.
  const commits = createStore(() => ({}));
  let shown: [element: ReactNode, key: string];
  let announced: string | undefined;
  let runs = +triggered;
  // Whether time should pass. It outlasts the end, and a spell without frames, so that later frames play.
  let wanted = triggered;

  /** Makes the moves, and plays on from there if that is wanted. */
  function change(moves: () => void): void {
    transport.command(moves);
    setRuns(runs);
    // Not a command, whose count of the time could reach the end first, so that play() would start again.
    if (wanted && !store.getState().ended) transport.play();
    // Frames that take no time are passed before anything is painted.
    transport.tick(0);
  }

  const control =
    (move: (value: number) => void) =>
    (value?: number): void =>
      change(() => {
        move(value!);
        runs ||= 1;
      });

  return [
    store,
    {
      play: control(() => {
        wanted = true;
        transport.play();
      }),
      pause: () => {
        wanted = false;
        transport.command(transport.pause);
      },
      next: control(() => (runs ? transport.stepBy(1) : transport.place(0))),
      previous: control(() => transport.stepBy(-1)),
      goTo: control((frame) => transport.place(Math.floor(clamp(frame - 1, 0, timeline.cycle - 1)))),
      seek: control(transport.seek),
    },
    forwardRef((props, ref) => {
      // Its owner's render reaches it first. This covers a place where that render does not, such as under `memo`.
      const read = (): typeof shown => shown;
      return dressFrame(...useSyncExternalStore(commits.subscribe, read, read), ref ? { ...props, ref } : props);
    }),
    (element, key, frame) => {
      shown = [element, key];
      return () => {
        commits.setState({});
        if (announced !== (announced = key) && frame) latest.current.onFrame?.(frame);
      };
    },
    (next, on) => {
      change(() => {
        if (timeline !== next) transport.setTimeline((timeline = next));
        if (triggered !== (triggered = on) && (wanted = on)) {
          transport.rewind();
          runs++;
        }
      });
      return () => transport.command(transport.pause);
    },
  ];
}
