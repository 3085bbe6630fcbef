"use client";
import { useEffect, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import { pageClock } from "@scrollreel/dom";
import { Button } from "../chrome/button.js";
import { useDeckContext } from "../context.js";
import type { PlayerState } from "../model/player.js";
import { readSession, writeSession } from "./session.js";
import { presenterAddress } from "./address.js";

function format(seconds: number): string {
  const whole = Math.abs(seconds);
  const pad = (value: number): string => `${Math.floor(value) % 60}`.padStart(2, "0");
  const lead = whole < 3600 ? Math.floor(whole / 60) : `${Math.floor(whole / 3600)}:${pad(whole / 60)}`;
  return `${seconds < 0 ? "−" : ""}${lead}:${pad(whole)}`;
}

/** The seconds of durations that are still to come, if the deck has any. */
function scheduledSeconds(state: PlayerState, within: number): number | undefined {
  const { recording, beats, beatOf } = state.schedule;
  const left = recording.duration - recording.startOf(beatOf(state)) - within;
  return left !== 0 || Number.isFinite(beats.at(-1)) ? Math.round(left / 1000) : undefined;
}

/** The time since the presenter view opened, and what is left of the talk or, failing that, of the durations. */
export function Timers({ talkDuration }: { talkDuration: number | undefined }): ReactElement {
  const { deck, labels } = useDeckContext();
  const { player } = deck;
  const [key] = useState(() => `start:${presenterAddress()?.token}`);
  // The time of day, since a talk goes on while this window is hidden or reloading.
  const [start, setStart] = useState(() => Number(readSession(key)) || Date.now());
  const [now, setNow] = useState(() => Date.now());
  useEffect(() => writeSession(key, String(start)), [key, start]);
  useEffect(() => {
    const ticker = pageClock(wake);
    function wake(): void {
      player.countTime();
      setNow(Date.now());
      ticker.wakeIn(1000 - ((Date.now() - start) % 1000));
    }
    wake();
    return ticker.stop;
  }, [player, start]);

  const state = useStore(player.store);
  const elapsed = Math.max(0, Math.floor((now - start) / 1000));
  const scheduled = scheduledSeconds(state, player.within.get());
  const remaining = talkDuration === undefined ? scheduled : Math.round(talkDuration / 1000) - elapsed;
  const isLate = remaining !== undefined && remaining < 0;
  return (
    <div data-deck="timers">
      <div>
        {labels.elapsed}
        <span role="timer" aria-label={labels.elapsed}>
          {format(elapsed)}
        </span>
      </div>
      <div data-late={isLate || undefined}>
        {labels.remaining}
        <span role="timer" aria-label={labels.remaining}>
          {remaining === undefined ? "–" : format(remaining)}
        </span>
      </div>
      <Button icon="reset" label={labels.resetTimer} onPress={() => setStart(Date.now())} />
    </div>
  );
}
