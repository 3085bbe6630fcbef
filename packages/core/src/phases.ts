import { clamp } from "./clamp.js";

export type PhaseName = "in" | "hold" | "out" | "through";

/** How far each phase of a scene has come, from 0 to 1. */
export type Phases = Record<PhaseName, number>;

/** Where a scene's entry starts and ends, then where its exit starts and ends, in any one unit. */
export type Marks = readonly [inStart: number, inEnd: number, outStart: number, outEnd: number];

/** The two marks that each phase runs between. */
export const phaseMarks = { in: [0, 1], hold: [1, 2], out: [2, 3], through: [0, 3] } as const;

/** Progress between two points. A span of no length is done once it is reached. */
export function between(position: number, from: number, to: number): number {
  return to > from ? clamp((position - from) / (to - from)) : +(position >= from);
}

export function phasesAt(position: number, [inStart, inEnd, outStart, outEnd]: Marks): Phases {
  return {
    in: between(position, inStart, inEnd),
    // A hold of no length has not begun while the scene is at rest on it.
    hold: position > inEnd ? between(position, inEnd, outStart) : 0,
    out: position > outStart ? between(position, outStart, outEnd) : 0,
    through: between(position, inStart, outEnd),
  };
}
