"use client";
import { useCallback, useImperativeHandle, useMemo, useRef, useState, type Ref } from "react";
import { createPlayback, createTimeline } from "@scrollreel/core";
import type { EasingName } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { combine, isolate } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { animatorEasing } from "./easings.js";

export interface AnimatorProps {
  /** Whether it starts on mount. Default: true. */
  autoplay?: boolean;
  /** Default: true. */
  loop?: boolean;
  /** Milliseconds for one pass. Default: 1000. */
  duration?: number;
  /** Default: "linear". */
  easing?: EasingName;
  /** A pass ended. */
  onSequenceEnd?(): void;
  /** The last pass ended. `SpriteAnimator` also calls it from `stop()`. */
  onAnimationStop?(): void;
}

export interface AnimatorHandle {
  /** `SpriteAnimator` starts again from frame 0. `SequenceAnimator` does as `play`. */
  start(): void;
  /** Resumes, or starts again after the end. */
  play(): void;
  stop(): void;
  /** Shows frame 0. A running animation goes on by its clock. */
  reset(): void;
}

/** State that is set on every display frame. React's own setter may render once more for an unchanged value. */
function useFrameState(): [frame: number, show: (frame: number) => void] {
  const [frame, setFrame] = useState(0);
  const shown = useRef(0);
  const show = useCallback((next: number) => {
    if (next === shown.current) return;
    shown.current = next;
    setFrame(next);
  }, []);
  return [frame, show];
}

/** The frame to show. The two components differ in their controls, which `kind` chooses. */
export function useAnimator(
  kind: "sequence" | "sprite",
  count: number,
  props: AnimatorProps,
  ref: Ref<AnimatorHandle>,
): number {
  const { autoplay = true, loop = true, duration = 1000, easing = "linear" } = props;
  // The clock only gives the progress of a pass, so that the count and the easing can change under it.
  const pass = useMemo(
    () => createTimeline({ frames: 1, durations: duration, repeat: loop ? Infinity : 1 }),
    [duration, loop],
  );
  const frameAt = useMemo(() => {
    const frames = createTimeline({ frames: count });
    const ease = animatorEasing(easing);
    return (progress: number): number => Math.max(frames.frameAt(ease(progress)), 0);
  }, [count, easing]);
  const latest = useLatest({ ...props, autoplay, frameAt });
  const [playback] = useState(() => createPlayback(pass, { clock: pageClock }));
  const [frame, show] = useFrameState();
  const state = playback.store.getState;
  // Survives the rehearsed unmount of StrictMode, and being hidden by Suspense.
  const running = useRef(autoplay);

  useBrowserLayoutEffect(() => {
    const unlisten = combine(
      playback.subscribe(() => {
        show(latest.current.frameAt(playback.get()));
      }),
      playback.on("pass", () => isolate(() => latest.current.onSequenceEnd?.())),
      playback.on("end", () => isolate(() => latest.current.onAnimationStop?.())),
    );
    if (running.current) playback.play();
    return () => {
      unlisten();
      running.current = state().playing;
      playback.pause();
    };
  }, [playback, state, latest, show]);

  useBrowserLayoutEffect(() => playback.setTimeline(pass), [playback, pass]);

  // A SpriteAnimator starts again when its number of frames changes.
  const lastCount = useRef(count);
  useBrowserLayoutEffect(() => {
    if (kind !== "sprite" || count === lastCount.current) return;
    lastCount.current = count;
    playback.seek(0);
    if (latest.current.autoplay) playback.play();
  }, [kind, count, playback, latest]);

  useImperativeHandle(
    ref,
    () => ({
      play: () => playback.play(),
      start() {
        if (kind === "sprite") playback.seek(0);
        playback.play();
      },
      stop() {
        playback.pause();
        if (kind === "sprite") latest.current.onAnimationStop?.();
      },
      reset() {
        if (state().playing) show(0);
        else playback.seek(0);
      },
    }),
    [kind, playback, state, latest, show],
  );

  return Math.min(frame, Math.max(count - 1, 0));
}
