import { clamp } from "@scrollreel/core/internal";
import type { SlideRecord } from "./slide-record.js";
import type { DeckPosition } from "./types.js";

/** A place that was asked for, which may not exist yet. */
export interface WantedPosition {
  /** An index, an `id`, or the slide itself wherever it has moved to. */
  slide: number | string | SlideRecord;
  step: number;
}

export function hasMoved(now: DeckPosition, before: DeckPosition): boolean {
  return now.slide !== before.slide || now.step !== before.step;
}

/** The index that is asked for. It may be out of range. */
export function indexOfWanted(slides: readonly SlideRecord[], { slide }: WantedPosition): number {
  return typeof slide === "number" ? slide : slides.findIndex((each) => each === slide || each.id === slide);
}

/** The closest place that exists. An empty deck has none. */
export function nearestPosition(slides: readonly SlideRecord[], wanted: WantedPosition): DeckPosition | undefined {
  const slide = Math.floor(clamp(indexOfWanted(slides, wanted), 0, slides.length - 1));
  const record = slides[slide];
  return record && { slide, step: Math.floor(clamp(wanted.step, 0, record.steps.length)) };
}

/** The place one step on or back, if there is one. Going back to a slide shows all its steps, however many they are. */
export function adjacentPosition(
  slides: readonly SlideRecord[],
  { slide, step }: DeckPosition,
  direction: 1 | -1,
  loop: boolean,
): DeckPosition | undefined {
  const stepCount = slides[slide]?.steps.length ?? 0;
  const nextStep = step + direction;
  if (nextStep >= 0 && nextStep <= stepCount) return { slide, step: nextStep };
  const nextSlide = loop ? (slide + direction + slides.length) % slides.length : slide + direction;
  return slides[nextSlide] && { slide: nextSlide, step: direction > 0 ? 0 : Infinity };
}

/** The last earlier step of this slide that waits, or else the slide before, or else the start of this one. */
export function positionBeforeTimedSteps(
  slides: readonly SlideRecord[],
  { slide, step }: DeckPosition,
  loop: boolean,
): DeckPosition | undefined {
  const lastWait = slides[slide]?.steps.slice(0, step).lastIndexOf(Infinity) ?? -1;
  if (lastWait >= 0) return { slide, step: lastWait };
  const start = { slide, step: 0 };
  return adjacentPosition(slides, start, -1, loop) ?? (step > 0 ? start : undefined);
}
