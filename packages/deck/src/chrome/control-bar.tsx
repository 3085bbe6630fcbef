"use client";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { useDeck, useDeckContext } from "../context.js";
import { Button } from "./button.js";
import { ProgressBar } from "./progress-bar.js";

export function ControlBar({ loop, narrated }: { loop: boolean; narrated: boolean }): ReactElement {
  const { deck, labels } = useDeckContext();
  const { slide, step, slideCount, stepCount, playing, overview, fullscreen, presenter, ...controls } = useDeck();
  const timed = useStore(deck.player.store, (state) => state.schedule.timed);
  // Not `disabled`, which would drop the focus of someone who has just pressed their way to the end.
  const atStart = slideCount === 0 || (!loop && slide === 0 && step === 0);
  const atEnd = slideCount === 0 || (!loop && slide === slideCount - 1 && step === stepCount);
  return (
    <div data-deck="bar" data-playing={(playing && timed) || undefined}>
      <Button icon="previous" label={labels.previous} aria-disabled={atStart} onPress={controls.previous} />
      {(timed || narrated || playing) && (
        <Button
          icon={playing ? "pause" : "play"}
          label={playing ? labels.pause : labels.play}
          onPress={playing ? controls.pause : controls.play}
        />
      )}
      <Button icon="next" label={labels.next} aria-disabled={atEnd} onPress={controls.next} />
      <ProgressBar />
      <span data-deck="counter" aria-hidden="true" dir="ltr">
        {slideCount > 0 && `${slide + 1} / ${slideCount}`}
      </span>
      <Button icon="overview" label={labels.overview} aria-pressed={overview} onPress={controls.toggleOverview} />
      {!presenter && <Button icon="presenter" label={labels.presenter} onPress={controls.openPresenter} />}
      {(!deck.root || deck.root.ownerDocument.fullscreenEnabled) && !presenter && (
        <Button
          icon="fullscreen"
          label={labels.fullscreen}
          aria-pressed={fullscreen}
          onPress={controls.toggleFullscreen}
        />
      )}
    </div>
  );
}
