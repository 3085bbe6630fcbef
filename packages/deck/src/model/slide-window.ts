import { createStore, type StoreApi } from "zustand/vanilla";
import type { PlayerState } from "./player.js";
import { applyRole, chooseRoles, type RoleOptions } from "./roles.js";
import { updateView, type SlideRecord } from "./slide-record.js";

export interface SlideWindowOptions extends RoleOptions {
  /** Whether slides make entrances and exits. */
  animated: boolean;
}

/** The few slides around the current one that are mounted. A move does not touch the others. */
export interface SlideWindow {
  update(state: PlayerState, options: SlideWindowOptions): void;
  /** The slide that is making its exit. */
  leaving(): SlideRecord | undefined;
  endExit(): void;
  /** How many times the slide has changed. */
  readonly changes: StoreApi<number>;
}

function numberSlides(slides: readonly SlideRecord[]): void {
  for (const [index, record] of slides.entries()) updateView(record, { index, count: slides.length });
}

export function createSlideWindow(): SlideWindow {
  let last: { state: PlayerState; options: SlideWindowOptions } | undefined;
  let mounted: SlideRecord[] = [];
  let leaving: SlideRecord | undefined;
  const changes = createStore(() => 0);

  function changeSlide(from: SlideRecord | undefined, state: PlayerState, animated: boolean): void {
    const { current, direction, cause } = state;
    const hasExit = animated && cause !== "content" && from !== undefined;
    // A slide that is called back during its exit turns round where it is.
    if (hasExit && current !== leaving) current?.offset.jump(-direction);
    if (from && cause === "clock") from.hold = 1;
    leaving = hasExit ? from : undefined;
    changes.setState((count) => count + 1);
  }

  function update(state: PlayerState, options: SlideWindowOptions): void {
    const before = last?.state;
    last = { state, options };
    if (state.slides !== before?.slides) numberSlides(state.slides);
    if (state.current !== before?.current) changeSlide(before?.current, state, options.animated);
    if (!options.animated) leaving = undefined;
    if (!leaving) state.current?.offset.jump(0);

    const placements = chooseRoles(state, leaving, options);
    const dropped = mounted.filter((record) => !placements.has(record));
    mounted = Array.from(placements.keys());
    for (const [record, placement] of placements) applyRole(record, placement, state.step);
    for (const record of dropped) applyRole(record, { role: "away" }, state.step);
  }

  return {
    update,
    leaving: () => leaving,
    changes,
    endExit() {
      leaving = undefined;
      if (last) update(last.state, last.options);
    },
  };
}
