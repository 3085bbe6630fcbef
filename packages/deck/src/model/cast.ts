import type { PlayerState } from "./player.js";
import { updateView, type Role, type SlideRecord } from "./slide-record.js";

export interface CastOptions {
  loop: boolean;
  /** Whether slides make entrances and exits. */
  animated: boolean;
  /** Whether to mount, once, every earlier slide whose steps are not yet known for sure. */
  survey: boolean;
}

/** Tells each slide near the current one what to do. Distant slides are not touched. */
export interface Cast {
  update(state: PlayerState, options: CastOptions): void;
  /** The slide that is making its exit. */
  leaving(): SlideRecord | undefined;
  endExit(): void;
  /** How many times the slide has changed. */
  changes(): number;
}

export function createCast(): Cast {
  let roles = new Map<SlideRecord, Role>();
  let shown: SlideRecord | undefined;
  let leaving: SlideRecord | undefined;
  let changes = 0;
  let last: [PlayerState, CastOptions] | undefined;

  function update(state: PlayerState, options: CastOptions): void {
    const { slides, slide, step, current, direction, cause } = state;
    if (slides !== last?.[0].slides) {
      slides.forEach((record, index) => updateView(record, { index, count: slides.length }));
    }
    last = [state, options];
    if (current !== shown) {
      const moves = options.animated && cause !== "content" && !!shown;
      // A slide that is called back during its exit turns round where it is.
      if (moves && current !== leaving) current?.offset.jump(-direction);
      if (shown && cause === "clock") shown.hold = 1;
      leaving = moves ? shown : undefined;
      shown = current;
      changes++;
    }
    if (!options.animated) leaving = undefined;
    if (!leaving) current?.offset.jump(0);

    const at = (index: number): SlideRecord | undefined =>
      slides[options.loop ? (index + slides.length) % slides.length : index];
    const before = roles;
    roles = new Map();
    const assign = (record: SlideRecord | undefined, role: Role, side?: 1 | -1): void => {
      if (!record || roles.has(record)) return;
      roles.set(record, role);
      if (!side) return updateView(record, role === "current" ? { role, step } : { role });
      record.hold = +(side > 0);
      record.offset.jump(side);
      updateView(record, { role, step: side > 0 ? Infinity : 0 });
    };
    assign(current, "current");
    assign(leaving, "leaving");
    assign(at(slide + 1), "next", -1);
    assign(at(slide - 1), "near", 1);
    if (options.survey) for (const record of slides.slice(0, slide)) if (!record.surveyed) assign(record, "near", 1);
    for (const record of before.keys()) {
      if (roles.has(record)) continue;
      record.offset.stop();
      updateView(record, { role: "away" });
    }
  }

  return {
    update,
    leaving: () => leaving,
    changes: () => changes,
    endExit() {
      leaving = undefined;
      if (last) update(...last);
    },
  };
}
