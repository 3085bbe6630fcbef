import {
  isNeutral,
  layersAt,
  valueOfLayers,
  writtenValue,
  type PhaseProgress,
  type Plan,
} from "@scrollreel/core/internal";

/** Whether every piece of a staggered animation stands still at a value that changes nothing. */
export function allPiecesRest(plan: Plan, phases: PhaseProgress): boolean {
  return Array.from(plan.tracks.keys()).every((property) => {
    const layers = layersAt(plan, property, phases);
    // A stagger shares out a track's range, so at either end of it all pieces agree.
    const agree = layers.every(({ track, progress }) => !track.moves || progress === 0 || progress === 1);
    if (!agree) return false;
    const value = valueOfLayers(layers, writtenValue);
    return value === undefined || isNeutral(property, value);
  });
}
