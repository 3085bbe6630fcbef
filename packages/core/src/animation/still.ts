// Tracks for a reader who wants no motion, and for paper.
import { writtenValue, type Track } from "./track.js";

const MOTION: readonly string[] = [
  "transform",
  "translate",
  "scale",
  "rotate",
  "top",
  "left",
  "right",
  "bottom",
  "offsetDistance",
];

/** Whether a track travels, turns or zooms, and may be left out for a reader who prefers reduced motion. */
export function isMotion({ property, essential }: Track): boolean {
  return !essential && (MOTION.includes(property) || property.startsWith("margin"));
}

/** A track that stands where it rests. `hold` and `through` have no such place, and either end could be out of sight. */
export function standStill(track: Track): Track | undefined {
  if (!track.moves) return track;
  if (track.phase === "hold" || track.phase === "through") return undefined;
  const resting = track.phase === "in" ? 1 : 0;
  const read = track.exact ? track.at : (progress: number) => writtenValue(track, progress);
  return { ...track, segments: [], moves: false, exact: true, at: () => read(resting) };
}
