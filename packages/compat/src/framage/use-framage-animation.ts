"use client";
import { useMemo, useRef, useState } from "react";
import { createPlayback, createTimeline, type Playback } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { isolate } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import type { FramageAnimation } from "./types.js";

/** Plays a Framage animation: its position, the multiple of `step` there, and whether it has destroyed itself. */
export function useFramageAnimation(
  animation?: FramageAnimation,
): [frame: number, steps: number, isDestroyed: boolean] {
  const { frames = 0, fps = 0, initial = 0, loop, key } = animation ?? {};
  const active = !!animation;
  const count = typeof frames === "number" ? frames : frames.length;
  const first = clamp(Math.floor(initial), 0, Math.max(count - 1, 0));
  const timeline = useMemo(
    () => createTimeline({ frames: count, durations: fps > 0 ? 1000 / fps : Infinity, repeat: loop ? Infinity : 1 }),
    [count, fps, loop],
  );
  const latest = useLatest({ animation, first });
  const [shown, setShown] = useState({ frame: first, destroyed: false });
  const run = useRef<{ playback: Playback; key: unknown; destroyed?: boolean }>(undefined);

  useBrowserLayoutEffect(() => {
    if (!active) return void (run.current = undefined);
    const call = (name: "onStart" | "onEnd"): void => isolate(() => latest.current.animation?.[name]?.());
    if (!run.current || !Object.is(run.current.key, key)) {
      run.current = { key, playback: createPlayback(timeline, { clock: pageClock }) };
      run.current.playback.goTo(latest.current.first);
      call("onStart");
    }
    const current = run.current;
    const { playback } = current;
    const state = playback.store.getState;
    const show = (): void => setShown({ frame: Math.max(state().frame, 0), destroyed: !!current.destroyed });
    playback.setTimeline(timeline);
    show();

    // A late tick may cross several frames. Each is announced, since callers wait for particular ones.
    let told = state().step;
    const stops = [
      playback.store.subscribe(({ step }) => {
        if (step === told) return;
        show();
        for (told = Math.max(told, step - 2 * count); told < step;) {
          const frame = timeline.frameOf(++told);
          if (!frame) (["onEnd", "onStart"] as const).forEach(call);
          isolate(() => latest.current.animation?.onChange?.(frame));
        }
      }),
      playback.on("end", () => {
        current.destroyed = latest.current.animation?.destroy;
        show();
        call("onEnd");
      }),
    ];
    if (fps > 0 && !state().ended && !current.destroyed) playback.play();
    return () => {
      stops.forEach((stop) => stop());
      playback.pause();
    };
  }, [active, key, timeline, count, fps, latest]);

  if (!active) return [0, 0, false];
  const frame = Math.min(shown.frame, Math.max(count - 1, 0));
  return [frame, typeof frames === "number" ? frame : (frames[frame] ?? 0), shown.destroyed];
}
