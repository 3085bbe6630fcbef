"use client";
import { useMemo } from "react";
import { createTimeline, type Timeline } from "@scrollreel/core";
import type { PresentationOptions } from "./types.js";

/** The timeline of a presentation. It stays the same while the times do, so that an inline array restarts nothing. */
export function useFrameTimeline({ framesOptions, startDelay, isLoop, progress }: PresentationOptions): Timeline {
  const durations = framesOptions.map((frame) => frame.time);
  const frames = durations.length;
  const byClock = progress === undefined;
  const delay = byClock ? startDelay : 0;
  const repeat = byClock && isLoop ? Infinity : 1;
  // React compares dependencies by identity, so a list of any length has to be given as one value.
  const durationsKey = durations.join();
  // oxlint-disable-next-line react/exhaustive-deps -- `durationsKey` stands for `durations`
  return useMemo(() => createTimeline({ frames, durations, delay, repeat }), [frames, durationsKey, delay, repeat]);
}
