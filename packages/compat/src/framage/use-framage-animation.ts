"use client";
import { useMemo, useRef, useState } from "react";
import { createPlayback, createTimeline, type Playback } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { combine, isolate } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { reportFrames } from "./callbacks.js";
import type { FramageAnimation } from "./types.js";

// oxlint-disable-next-line plain/no-long-tuple -- react-framage's result, which callers take apart by position
type FramagePosition = [frame: number, steps: number, isDestroyed: boolean];

/** One run of an animation, which lasts while its `key` does. */
interface Run {
  key: unknown;
  playback: Playback;
  destroyed: boolean;
}

/** Plays a Framage animation: its position, the multiple of `step` there, and whether it has destroyed itself. */
export function useFramageAnimation(animation?: FramageAnimation): FramagePosition {
  const { frames = 0, fps = 0, initial = 0, loop, key } = animation ?? {};
  const active = Boolean(animation);
  const count = typeof frames === "number" ? frames : frames.length;
  const first = clamp(Math.floor(initial), 0, Math.max(count - 1, 0));
  const timeline = useMemo(
    () => createTimeline({ frames: count, durations: fps > 0 ? 1000 / fps : Infinity, repeat: loop ? Infinity : 1 }),
    [count, fps, loop],
  );
  const latest = useLatest({ animation, first });
  const [shown, setShown] = useState({ frame: first, destroyed: false });
  const lastRun = useRef<Run>(undefined);

  useBrowserLayoutEffect(() => {
    if (!active) {
      lastRun.current = undefined;
      return undefined;
    }
    if (!lastRun.current || !Object.is(lastRun.current.key, key)) {
      lastRun.current = { key, playback: createPlayback(timeline, { clock: pageClock }), destroyed: false };
      lastRun.current.playback.goTo(latest.current.first);
      isolate(() => latest.current.animation?.onStart?.());
    }
    const run = lastRun.current;
    const { playback } = run;
    const state = playback.store.getState;
    const show = (): void => setShown({ frame: Math.max(state().frame, 0), destroyed: run.destroyed });
    playback.setTimeline(timeline);
    show();

    const unlisten = combine(
      playback.on("frame", show),
      reportFrames(playback, timeline, () => latest.current.animation),
      playback.on("end", () => {
        run.destroyed = Boolean(latest.current.animation?.destroy);
        show();
        isolate(() => latest.current.animation?.onEnd?.());
      }),
    );
    if (fps > 0 && !state().ended && !run.destroyed) playback.play();
    return () => {
      unlisten();
      playback.pause();
    };
  }, [active, key, timeline, fps, latest]);

  if (!active) return [0, 0, false];
  const frame = Math.min(shown.frame, Math.max(count - 1, 0));
  return [frame, typeof frames === "number" ? frame : (frames[frame] ?? 0), shown.destroyed];
}
