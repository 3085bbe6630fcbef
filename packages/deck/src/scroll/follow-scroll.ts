import {
  combine,
  moveTo,
  onUpdate,
  placeInHold,
  positionOf,
  type Cleanup,
  type Destination,
  type Layout,
  type Move,
} from "@scrollreel/dom/internal";
import type { Player, PlayerState } from "../model/player.js";
import { hasMoved } from "../model/position.js";
import type { SlideRecord } from "../model/slide-record.js";
import type { DeckPosition } from "../model/types.js";

/** The beats of a slide share its hold equally. */
export function stepAtHold(hold: number, steps: number): number {
  return Math.min(steps, Math.floor(hold * (steps + 1)));
}

const layoutOf = (record: SlideRecord | undefined): Layout | undefined => record?.scene?.get().layout;

/** The middle of the step's share of the hold. A slide with no step revealed is shown as it arrives. */
function destinationOf({ current, step }: PlayerState): Destination | undefined {
  const layout = layoutOf(current);
  if (!current || !layout) return undefined;
  return placeInHold(layout, step === 0 ? 0 : (step + 0.5) / (current.steps.length + 1));
}

/** The slide that covers the middle of the screen, and its step. */
function positionAt(slides: readonly SlideRecord[], centre: number): DeckPosition {
  const slide = slides.findLastIndex((record) => (layoutOf(record)?.top ?? Infinity) <= centre);
  const record = slides[slide];
  if (!record) return { slide: 0, step: 0 };
  return { slide, step: stepAtHold(record.scene?.get().hold ?? 0, record.steps.length) };
}

/** The deck's place follows the scroll, and a move from anywhere else, such as the URL, scrolls there. */
export function followScroll({ store, go }: Player): Cleanup {
  let move: Move | undefined;

  function jump(): void {
    move?.stop();
    move = moveTo(() => destinationOf(store.getState()), { instant: true, stay: true });
  }

  function follow(): void {
    const state = store.getState();
    const layout = layoutOf(state.current);
    if (!layout || move?.isRunning()) return;
    const position = positionAt(state.slides, positionOf(layout) + layout.screen / 2);
    if (hasMoved(position, state)) go(position, "scroll");
  }

  function needsJump(state: PlayerState, before: PlayerState): boolean {
    if (state.cause === "scroll") return false;
    const moved = hasMoved(state, before);
    // Slides that come and go above the reader are the browser's scroll anchoring to deal with.
    if (state.cause === "content") return moved && (move?.isRunning() === true || !before.current);
    const isPlayOrPause = !moved && state.playing !== before.playing;
    return !isPlayOrPause;
  }

  // A story at its start leaves the page where it is.
  if (hasMoved(store.getState(), { slide: 0, step: 0 })) jump();
  return combine(
    store.subscribe((state, before) => {
      if (needsJump(state, before)) jump();
    }),
    onUpdate(follow),
    () => move?.stop(),
  );
}
