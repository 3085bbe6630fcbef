import { clamp } from "./clamp.js";

export type PhaseName = "in" | "hold" | "out" | "through";

/** How far each phase of a scene has come, from 0 to 1. */
export type Phases = Record<PhaseName, number>;

/** Where a scene's entry and exit start and end, in any one unit and in rising order. The hold lies between them. */
export interface Marks {
  readonly inStart: number;
  readonly inEnd: number;
  readonly outStart: number;
  readonly outEnd: number;
}

export function isPhaseName(value: unknown): value is PhaseName {
  return value === "in" || value === "hold" || value === "out" || value === "through";
}

/** The two marks that a phase runs between. */
export function phaseSpan(marks: Marks, phase: PhaseName): [from: number, to: number] {
  switch (phase) {
    case "in":
      return [marks.inStart, marks.inEnd];
    case "hold":
      return [marks.inEnd, marks.outStart];
    case "out":
      return [marks.outStart, marks.outEnd];
    case "through":
      return [marks.inStart, marks.outEnd];
  }
}

/** Progress between two points. A span of no length is done once it is reached. */
export function between(position: number, from: number, to: number): number {
  if (to > from) return clamp((position - from) / (to - from));
  return position >= from ? 1 : 0;
}

export function phasesAt(position: number, { inStart, inEnd, outStart, outEnd }: Marks): Phases {
  return {
    in: between(position, inStart, inEnd),
    // A hold of no length has not begun while the scene is at rest on it.
    hold: position > inEnd ? between(position, inEnd, outStart) : 0,
    out: position > outStart ? between(position, outStart, outEnd) : 0,
    through: between(position, inStart, outEnd),
  };
}
