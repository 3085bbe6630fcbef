// A chain gives one property several tracks in one phase of one animation. Each hands over to the one that follows.
import { isNeutral } from "./mixing/neutral.js";
import { functionsIn } from "./mixing/tokens.js";
import { writtenValue, type Track } from "./track.js";

function sameFunctions(one: Track, other: Track): boolean {
  const ones = functionsIn(one.at(0) ?? "none");
  const others = functionsIn(other.at(0) ?? "none");
  return ones.length === others.length && ones.every((name, index) => name === others[index]);
}

function follows(later: Track, earlier: Track): boolean {
  if (later.order !== earlier.order || later.phase !== earlier.phase) return false;
  if (later.range[0] <= earlier.range[0] || later.range[0] < earlier.range[1]) return false;
  if (later.property !== "transform") return true;
  // Transforms add up, so that nothing jumps. Only one that takes the same functions further replaces them.
  return !isNeutral("transform", writtenValue(later, 0) ?? "none") && sameFunctions(later, earlier);
}

/** One property's tracks, each with the share of its phase in which it applies. */
export function assignTurns(tracks: readonly Track[]): Track[] {
  return tracks.map((track) => {
    const waits = tracks.some((other) => follows(track, other));
    const handovers = tracks.filter((other) => follows(other, track)).map((other) => other.range[0]);
    return { ...track, turn: { from: waits ? track.range[0] : 0, until: Math.min(...handovers) } };
  });
}
