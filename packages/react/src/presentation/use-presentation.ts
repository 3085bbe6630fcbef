"use client";
import { useMemo, useState, useSyncExternalStore } from "react";
import { createTimeline } from "#core/timeline/timeline.js";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useProgressProp } from "../scene/progress-prop.js";
import { createPresenter } from "./presenter.js";
import type { PresentationOptions, PresentationResult } from "./types.js";

/** Shows React elements one after another, by the clock or by any progress. */
export function usePresentation(options: PresentationOptions): PresentationResult {
  const { framesOptions, startTrigger, startDelay, isLoop } = options;
  const source = useProgressProp(options.progress);
  const latest = useLatest(options);
  const total = framesOptions.length;
  const durations = framesOptions.map((frame) => frame.time);
  const times = `${durations}`;
  const timeline = useMemo(
    () =>
      createTimeline({
        frames: total,
        durations,
        ...(!source && { delay: startDelay, repeat: isLoop ? Infinity : 1 }),
      }),
    // oxlint-disable-next-line react/exhaustive-deps -- inline arrays with equal times must not restart anything
    [times, total, startDelay, isLoop, source],
  );
  const running = !source && !!startTrigger;
  // How often the presentation has been started. 0 shows nothing, and each restart mounts its frame afresh.
  const [runs, setRuns] = useState(+running);
  const [[store, controls, Presentation, show, setTimeline, run]] = useState(() =>
    createPresenter(timeline, running, setRuns, latest),
  );

  useBrowserLayoutEffect(() => setTimeline(timeline), [timeline]);
  useBrowserLayoutEffect(() => run(running), [running]);

  const read = (): number => (source ? timeline.frameAt(source.get()) : store.getState().frame);
  const readStep = (): number => store.getState().step;
  const index = useSyncExternalStore((source ?? store).subscribe, read, read);
  const step = useSyncExternalStore(store.subscribe, readStep, readStep);
  const frame = source || runs ? Math.min(index + 1, total) : 0;
  const key = `${[runs, step, frame]}`;
  useBrowserLayoutEffect(show(framesOptions[frame - 1]?.component, key, frame));
  return [Presentation, frame, total, controls];
}
