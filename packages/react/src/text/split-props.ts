import { reportOnce } from "@scrollreel/core/internal";
import type { SplitBy, SplitShape } from "@scrollreel/dom/internal";

export interface SplitProps {
  /** What moves as one piece. Default: "word". */
  by?: SplitBy;
  /** How far the pieces' starts are spread over the phase: 0 is all together, 1 one by one. Default: 0.5. */
  stagger?: number;
  /** Cuts each piece off at the edges of its own place, so that it can rise from behind one. Default: false. */
  mask?: boolean;
}

const UNITS: readonly SplitBy[] = ["word", "char", "line"];
const DEFAULT_UNIT = "word";
const DEFAULT_STAGGER = 0.5;

function readUnit(by: SplitBy = DEFAULT_UNIT): SplitBy {
  if (UNITS.includes(by)) return by;
  if (process.env.NODE_ENV !== "production") reportOnce(`SplitText has by="${by}". Use "word", "char" or "line".`);
  return DEFAULT_UNIT;
}

function readStagger(stagger: number = DEFAULT_STAGGER): number {
  if (typeof stagger === "number" && stagger >= 0 && stagger <= 1) return stagger;
  if (process.env.NODE_ENV !== "production") {
    reportOnce(`SplitText has stagger ${stagger}. Use a number from 0 (all together) to 1 (one by one), not a time.`);
  }
  return DEFAULT_STAGGER;
}

/** A wrong prop is reported in development, and its default stands in. */
export function readSplitProps({ by, stagger, mask }: SplitProps): SplitShape {
  return { by: readUnit(by), spread: readStagger(stagger), mask: Boolean(mask) };
}
