import type { PlayerState } from "./player.js";
import { updateView, type Role, type SlideRecord } from "./slide-record.js";

export interface RoleOptions {
  loop: boolean;
  /** Whether to mount, once, every earlier slide whose steps have not been counted. */
  countSkipped: boolean;
}

interface Placement {
  role: Role;
  /** For a slide that is not on show: whether its turn is to come or has passed. */
  side?: "ahead" | "behind";
}

/** The slides to mount. Those that are left out are "away". */
export function chooseRoles(
  { slides, slide, current }: PlayerState,
  leaving: SlideRecord | undefined,
  { loop, countSkipped }: RoleOptions,
): Map<SlideRecord, Placement> {
  const placements = new Map<SlideRecord, Placement>();
  const slideAt = (index: number): SlideRecord | undefined =>
    slides[loop ? (index + slides.length) % slides.length : index];
  function place(record: SlideRecord | undefined, placement: Placement): void {
    if (record && !placements.has(record)) placements.set(record, placement);
  }

  place(current, { role: "current" });
  place(leaving, { role: "leaving" });
  place(slideAt(slide + 1), { role: "next", side: "ahead" });
  place(slideAt(slide - 1), { role: "near", side: "behind" });
  const skipped = countSkipped ? slides.slice(0, slide).filter((record) => !record.stepsCounted) : [];
  for (const record of skipped) place(record, { role: "near", side: "behind" });
  return placements;
}

/** Gives a slide its role. One that is not on show is put at its start or its end. */
export function applyRole(record: SlideRecord, { role, side }: Placement, step: number): void {
  if (side) {
    const isBehind = side === "behind";
    record.hold = isBehind ? 1 : 0;
    record.offset.jump(isBehind ? 1 : -1);
    updateView(record, { role, step: isBehind ? Infinity : 0 });
  } else {
    if (role === "away") record.offset.stop();
    updateView(record, role === "current" ? { role, step } : { role });
  }
}
