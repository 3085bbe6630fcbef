import { afterUpdate, positionOf, readPosition, scrollTo, tracked, type Layout } from "@scrollreel/dom/internal";
import type { Player } from "../model/player.js";
import type { SlideRecord } from "../model/slide-record.js";

/** The beats of a slide share its hold equally. */
export function stepAtHold(hold: number, steps: number): number {
  return Math.min(steps, Math.floor(hold * (steps + 1)));
}

const layoutOf = (record: SlideRecord | undefined): Layout | undefined => record?.scene?.get().layout;

/** The deck's place follows the scroll, and a move from anywhere else, such as the URL, scrolls there. */
export function followScroll({ store, go }: Player): () => void {
  /** A move that has not been scrolled to, for want of a layout. A story at its start leaves the page where it is. */
  let due = store.getState().slide + store.getState().step > 0;
  /** Where the last move scrolled to. Until the reader goes on, it is made again if the layout shifts. */
  let aim: { layout: Layout; position: number } | undefined;

  function jump(): void {
    const { current, step } = store.getState();
    const layout = layoutOf(current);
    due = !layout;
    if (!layout) return;
    const { inEnd: from, outStart: to } = layout.marks;
    scrollTo(layout, from + (step && ((to - from) * (step + 0.5)) / (current!.steps.length + 1)));
    aim = { layout, position: readPosition(layout) };
  }

  function follow(): void {
    const { slides, current, slide, step } = store.getState();
    const layout = layoutOf(current);
    // The last update comes as the story unmounts, when the position is no longer known.
    if (!layout || !tracked.size) return;
    if (due || (aim && aim.layout !== layout)) return jump();
    if (aim && Math.abs(readPosition(layout) - aim.position) < 1) return;
    aim = undefined;
    const centre = positionOf(layout) + layout.screen / 2;
    const index = Math.max(
      0,
      slides.findLastIndex((record) => (layoutOf(record)?.top ?? Infinity) <= centre),
    );
    const { scene, steps } = slides[index]!;
    const revealed = stepAtHold(scene?.get().hold ?? 0, steps.length);
    if (index !== slide || revealed !== step) go({ slide: index, step: revealed }, "scroll");
  }

  afterUpdate.add(follow);
  const stop = store.subscribe((state, before) => {
    const moved = state.slide !== before.slide || state.step !== before.step;
    if (state.cause === "scroll") return;
    // Slides that come and go above the reader are the browser's scroll anchoring to deal with.
    if (
      state.cause === "content" ? moved && (aim || due || !before.current) : moved || state.playing === before.playing
    )
      jump();
  });
  return () => {
    afterUpdate.delete(follow);
    stop();
  };
}
