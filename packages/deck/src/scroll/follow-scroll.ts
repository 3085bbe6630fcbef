import { afterUpdate, positionOf, readPosition, scrollTo, tracked, type Layout } from "@scrollreel/dom/internal";
import { combine, type Cleanup } from "../cleanup.js";
import type { Player, PlayerState } from "../model/player.js";
import { hasMoved } from "../model/position.js";
import type { SlideRecord } from "../model/slide-record.js";
import type { DeckPosition } from "../model/types.js";

/** The beats of a slide share its hold equally. */
export function stepAtHold(hold: number, steps: number): number {
  return Math.min(steps, Math.floor(hold * (steps + 1)));
}

const layoutOf = (record: SlideRecord | undefined): Layout | undefined => record?.scene?.get().layout;

/** The scroll position in the middle of a step's share of the hold. A slide with no step revealed is shown as it arrives. */
function scrollPositionOf({ marks }: Layout, step: number, steps: number): number {
  const share = step === 0 ? 0 : (step + 0.5) / (steps + 1);
  return marks.inEnd + (marks.outStart - marks.inEnd) * share;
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
  /** A move that has not been scrolled to, for want of a layout. A story at its start leaves the page where it is. */
  let due = hasMoved(store.getState(), { slide: 0, step: 0 });
  /** Where the last move scrolled to. Until the reader goes on, it is made again if the layout shifts. */
  let aim: { layout: Layout; position: number } | undefined;

  function jump(): void {
    const { current, step } = store.getState();
    const layout = layoutOf(current);
    due = !layout;
    if (!current || !layout) return;
    scrollTo(layout, scrollPositionOf(layout, step, current.steps.length));
    aim = { layout, position: readPosition(layout) };
  }

  function follow(): void {
    const state = store.getState();
    const layout = layoutOf(state.current);
    // The last update comes as the story unmounts, when the position is no longer known.
    if (!layout || tracked.size === 0) return;
    if (due || (aim && aim.layout !== layout)) return jump();
    if (aim && Math.abs(readPosition(layout) - aim.position) < 1) return;
    aim = undefined;
    const position = positionAt(state.slides, positionOf(layout) + layout.screen / 2);
    if (hasMoved(position, state)) go(position, "scroll");
  }

  function needsJump(state: PlayerState, before: PlayerState): boolean {
    if (state.cause === "scroll") return false;
    const moved = hasMoved(state, before);
    // Slides that come and go above the reader are the browser's scroll anchoring to deal with.
    if (state.cause === "content") return moved && (aim !== undefined || due || !before.current);
    const isPlayOrPause = !moved && state.playing !== before.playing;
    return !isPlayOrPause;
  }

  afterUpdate.add(follow);
  return combine(
    store.subscribe((state, before) => {
      if (needsJump(state, before)) jump();
    }),
    () => afterUpdate.delete(follow),
  );
}
