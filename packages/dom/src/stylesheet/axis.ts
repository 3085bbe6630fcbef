// A server does not know how long a scene's phases are. So keyframes are worked out for phases of a nominal length,
// and each position is then named as a share of its range on the view timeline.
import type { PhaseName } from "@scrollreel/core";
import type { Marks, Plan } from "@scrollreel/core/internal";

/** Somewhat less than a screen, so that the plateau around an edge comes out wider than a browser rounds. */
const PHASE_LENGTH = 512;

const RANGES: Record<PhaseName, string> = { in: "entry", hold: "contain", out: "exit", through: "cover" };

export interface Axis {
  marks: Marks;
  /** A position as a keyframe selector, or as one end of an animation's range. */
  offsetOf(position: number): string;
}

const offset = (phase: PhaseName, share: number): string => `${RANGES[phase]} ${Number((share * 100).toFixed(5))}%`;

/** For `in`, `hold` and `out`. */
export const PHASES_AXIS: Axis = {
  marks: { inStart: 0, inEnd: PHASE_LENGTH, outStart: 2 * PHASE_LENGTH, outEnd: 3 * PHASE_LENGTH },
  offsetOf(position) {
    const phases = position / PHASE_LENGTH;
    if (phases <= 1) return offset("in", phases);
    return phases < 2 ? offset("hold", phases - 1) : offset("out", phases - 2);
  },
};

/** Spreads marks that start at 0 over one phase of the scene. */
export function axisOver(phase: PhaseName, marks: Marks): Axis {
  return { marks, offsetOf: (position) => offset(phase, position / marks.outEnd) };
}

/** Under `progress`, the phases that an animation has share that one number equally. */
export function sharedMarks({ phases }: Plan): Marks {
  const lengthOf = (phase: PhaseName): number => (phases.includes(phase) ? PHASE_LENGTH : 0);
  const inEnd = lengthOf("in");
  const outStart = inEnd + lengthOf("hold");
  return { inStart: 0, inEnd, outStart, outEnd: Math.max(outStart + lengthOf("out"), PHASE_LENGTH) };
}
