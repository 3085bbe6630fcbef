// Between its entrance and its exit an element mostly stands at a value that changes nothing, such as `scale(1)`.
// There the drivers let go of the property, so that the author's own rules, such as `:hover`, apply.
import { between, type Marks } from "../phases.js";
import { valueAt, type PhaseProgress } from "./evaluate.js";
import { isNeutral } from "./mixing/neutral.js";
import type { Plan } from "./plan.js";
import { writtenValue, type Track } from "./track.js";

const RELEASED: readonly string[] = ["opacity", "transform", "translate", "scale", "rotate", "filter", "clipPath"];

/** The share of `out` at which a property's exit sets off. */
function exitStart(tracks: readonly Track[]): number {
  const exits = tracks.filter((track) => track.phase === "out" && track.moves);
  return Math.min(1, ...exits.map((track) => track.range[0]));
}

function isBetweenEntranceAndExit(tracks: readonly Track[], phases: PhaseProgress): boolean {
  return tracks.every(({ moves, phase, range }) => {
    if (!moves) return true;
    if (phase === "in") return between(phases.in, range[0], range[1]) === 1;
    return phase === "out" && phases.out <= range[0];
  });
}

/** Whether a property has arrived, has not set off again, and changes nothing where it stands. */
export function isReleasedAt(plan: Plan, property: string, phases: PhaseProgress): boolean {
  const tracks = plan.tracks.get(property) ?? [];
  if (!RELEASED.includes(property) || !tracks.some((track) => track.phase === "in" || track.phase === "out"))
    return false;
  if (!isBetweenEntranceAndExit(tracks, phases)) return false;
  const value = valueAt(plan, property, phases, writtenValue);
  return value !== undefined && isNeutral(property, value);
}

/** The scroll position at which a released property sets off again. */
export function endOfRelease(plan: Plan, property: string, { outStart, outEnd }: Marks): number {
  return outStart + (outEnd - outStart) * exitStart(plan.tracks.get(property) ?? []);
}
