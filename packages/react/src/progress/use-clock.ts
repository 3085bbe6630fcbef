"use client";
import { useMemo, useState } from "react";
import { createPlayback, createTimeline, type Playback } from "@scrollreel/core";
import { pageClock } from "@scrollreel/dom";
import { isolate } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { reportMisuse } from "../scene/misuse.js";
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
  const isTime = duration > 0 && duration < Infinity;
  if (!isTime) reportMisuse(`duration is ${duration}. Use milliseconds, above 0.`);
  // With a wrong duration it is over at once, so that what it brings in shows.
  const timeline = useMemo(
    () => createTimeline({ frames: 1, durations: isTime ? duration : 1, delay, repeat: loop && isTime ? Infinity : 1 }),
    [isTime, duration, delay, loop],
  );
  const [playback] = useState(() => createPlayback(timeline, { clock: pageClock }));
  useBrowserLayoutEffect(() => playback.setTimeline(timeline), [timeline]);
  const waiting = useWaiting();
  // A wrong rate is reported, and the last good one stays.
  useBrowserLayoutEffect(() => isolate(() => playback.setRate(waiting ? 0 : rate)), [waiting, rate]);
  useBrowserLayoutEffect(() => {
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
