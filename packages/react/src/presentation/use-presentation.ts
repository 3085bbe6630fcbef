"use client";
import { useMemo, useState, useSyncExternalStore } from "react";
import { createLookup } from "@scrollreel/core/internal";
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
    () => (source ? createLookup(durations, 0, 0) : createLookup(durations, startDelay, isLoop ? Infinity : 0)),
    // oxlint-disable-next-line react/exhaustive-deps -- inline arrays with equal times must not restart anything
    [times, total, startDelay, isLoop, source],
  );
  const running = !source && !!startTrigger;
  // How often the presentation has been started. 0 shows nothing, and each restart mounts its frame afresh.
  const [runs, setRuns] = useState(+running);
  const [[store, controls, Presentation, show, follow]] = useState(() =>
    createPresenter(timeline, running, setRuns, latest),
  );
  useBrowserLayoutEffect(() => follow(timeline, running), [timeline, running]);

  const readFrame = (): number =>
    source ? timeline.stepAtProgress(source.get()) + 1 : runs && Math.min(store.getState().frame + 1, total);
  // The key holds all that is on show, so it is the snapshot for both the source and the store.
  const readKey = (): string => `${[runs, store.getState().step, readFrame()]}`;
  useSyncExternalStore((source ?? store).subscribe, readKey, readKey);
  const key = useSyncExternalStore(store.subscribe, readKey, readKey);
  const frame = readFrame();
  useBrowserLayoutEffect(show(framesOptions[frame - 1]?.component, key, frame));
  return [Presentation, frame, total, controls];
}
