"use client";
import { useMemo, useState } from "react";
import { createPlayback, createTimeline, type Playback } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { isolate } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useWaiting } from "../scene/waiting.js";

export interface ClockOptions {
  /** Milliseconds from 0 to 1. */
  duration: number;
  /** Milliseconds at 0 before each pass. Default: 0. */
  delay?: number;
  /** Repeats without end. Default: false. */
  loop?: boolean;
  /** Speed, as a multiple. Changing it keeps the place. Default: 1. */
  rate?: number;
  /** Whether time passes. Default: true. */
  playing?: boolean;
}

/** A source of progress, with the controls to steer it. */
export type ClockSource = Pick<Playback, "get" | "subscribe" | "play" | "pause" | "stop" | "seek">;

/** Progress that time moves, for any `progress` prop. It never causes a render. */
export function useClock({ duration, delay, loop, rate = 1, playing = true }: ClockOptions): ClockSource {
  if (!(duration > 0 && duration < Infinity)) fail(`duration is ${duration}. Use milliseconds, above 0.`);
  const timeline = useMemo(
    () => createTimeline({ frames: 1, durations: duration, delay, repeat: loop ? Infinity : 1 }),
    [duration, delay, loop],
  );
  const [playback] = useState(() => createPlayback(timeline, { clock: pageClock }));
  useBrowserLayoutEffect(() => playback.setTimeline(timeline), [timeline]);
  // A wrong rate is reported, and the last good one stays.
  useBrowserLayoutEffect(() => isolate(() => playback.setRate(rate)), [rate]);
  const waiting = useWaiting();
  useBrowserLayoutEffect(() => {
    playback.setRate(waiting ? 0 : 1);
    if (!waiting || !playing) return;
    playback.stop();
    playback.play();
  }, [playback, waiting, playing]);
  useBrowserLayoutEffect(() => {
    if (playing) playback.play();
    return playback.pause;
  }, [playing, loop]);
  return playback;
}
