"use client";
import { useEffect, useReducer, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import { pageClock } from "@scrollreel/dom";
import { Button } from "../chrome/button.js";
import { useDeckContext } from "../context.js";
import { recall, remember } from "./session.js";
import { presenterAddress } from "./windows.js";

function format(seconds: number): string {
  const whole = Math.abs(seconds);
  const pad = (value: number): string => `${Math.floor(value) % 60}`.padStart(2, "0");
  const lead = whole < 3600 ? Math.floor(whole / 60) : `${Math.floor(whole / 3600)}:${pad(whole / 60)}`;
  return `${seconds < 0 ? "−" : ""}${lead}:${pad(whole)}`;
}

/** The time since the presenter view opened, and what is left of the talk or, failing that, of the durations. */
export function Timers({ talkDuration }: { talkDuration: number | undefined }): ReactElement {
  const { deck, labels } = useDeckContext();
  const { player } = deck;
  const [key] = useState(() => `start:${presenterAddress()?.token}`);
  // The time of day, since a talk goes on while this window is hidden or reloading.
  const [start, setStart] = useState(() => Number(recall(key)) || Date.now());
  const [now, tick] = useReducer(
    () => Date.now(),
    start,
    () => Date.now(),
  );
  useEffect(() => remember(key, `${start}`), [key, start]);
  useEffect(() => {
    const ticker = pageClock(wake);
    function wake(): void {
      player.countTime();
      tick();
      ticker.wakeIn(1000 - ((Date.now() - start) % 1000));
    }
    wake();
    return ticker.stop;
  }, [player, start]);

  const { schedule, ...position } = useStore(player.store);
  const elapsed = Math.max(0, Math.floor((now - start) / 1000));
  const played = schedule.recording.startOf(schedule.beatOf(position)) + player.within.get();
  const left = schedule.recording.duration - played;
  const scheduled = left || Number.isFinite(schedule.beats.at(-1)) ? Math.round(left / 1000) : undefined;
  const remaining = talkDuration === undefined ? scheduled : Math.round(talkDuration / 1000) - elapsed;
  return (
    <div data-deck="timers">
      <div>
        {labels.elapsed}
        <span role="timer" aria-label={labels.elapsed}>
          {format(elapsed)}
        </span>
      </div>
      <div data-late={remaining! < 0 || undefined}>
        {labels.remaining}
        <span role="timer" aria-label={labels.remaining}>
          {remaining === undefined ? "–" : format(remaining)}
        </span>
      </div>
      <Button icon="reset" label={labels.resetTimer} onPress={() => setStart(Date.now())} />
    </div>
  );
}
