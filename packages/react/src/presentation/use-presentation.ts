"use client";
import { useRef, useState, useSyncExternalStore } from "react";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useProgressProp } from "../scene/progress-prop.js";
import { useWaiting } from "../scene/waiting.js";
import { createOutlet } from "./outlet.js";
import { createPresenter, initialRuns } from "./presenter.js";
import type { PresentationOptions, PresentationResult } from "./types.js";
import { useFrameTimeline } from "./use-frame-timeline.js";

/** Shows React elements one after another, by the clock or by any progress. */
export function usePresentation(options: PresentationOptions): PresentationResult {
  const { framesOptions } = options;
  const total = framesOptions.length;
  const latest = useLatest(options);
  const source = useProgressProp(options.progress);
  const timeline = useFrameTimeline(options);
  const triggered = !source && Boolean(options.startTrigger);
  const waiting = useWaiting();

  // How often the presentation has been started. 0 shows nothing, and each restart mounts its frame afresh.
  const [runs, setRuns] = useState(initialRuns(triggered));
  const [presenter] = useState(() =>
    createPresenter({ timeline, triggered, onRuns: setRuns, onPassEnd: () => latest.current.callback?.() }),
  );
  const { store } = presenter;
  useBrowserLayoutEffect(
    () => presenter.follow(timeline, triggered, waiting),
    [presenter, timeline, triggered, waiting],
  );

  /** The 1-based number of the frame on show, or 0 for none. */
  function readFrame(): number {
    if (source) return timeline.stepAtProgress(source.get()) + 1;
    return runs === 0 ? 0 : Math.min(store.getState().frame + 1, total);
  }
  const readStep = (): number => store.getState().step;
  const frame = useSyncExternalStore((source ?? store).subscribe, readFrame, readFrame);
  const step = useSyncExternalStore(store.subscribe, readStep, readStep);
  // A frame that has waited for its slide is mounted afresh, so that its own entrance plays.
  const key = `${runs},${step},${frame},${waiting}`;

  const [outlet] = useState(createOutlet);
  outlet.show({ element: framesOptions[frame - 1]?.component, key });
  useBrowserLayoutEffect(outlet.commit);

  // StrictMode runs an effect twice, and each showing is announced once.
  const announcedKey = useRef<string>(undefined);
  useBrowserLayoutEffect(() => {
    if (announcedKey.current === key) return;
    announcedKey.current = key;
    if (frame > 0 && !waiting) latest.current.onFrame?.(frame);
  }, [key, frame, waiting, latest]);

  return [outlet.Presentation, frame, total, presenter.controls];
}
