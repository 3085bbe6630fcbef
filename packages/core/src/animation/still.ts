import type { Plan } from "./plan.js";

const MOTION = /^(transform|translate|scale|rotate|top|left|right|bottom|margin.*|offsetDistance)$/;

/** A plan without travel and zoom, for reduced motion. Entrances and exits stand where they rest. */
export function stillPlan(plan: Plan): Plan {
  const tracks = { ...plan.tracks };
  for (const property in tracks) {
    if (!MOTION.test(property)) continue;
    tracks[property] = tracks[property]!.flatMap((track) => {
      if (!track.gaps) return track;
      // `hold` and `through` have no place of rest, and either end could be out of sight.
      return /in|out/.test(track.phase) ? { ...track, gaps: 0, at: () => track.at(+(track.phase === "in")) } : [];
    });
  }
  return { ...plan, key: `${plan.key} still`, tracks };
}
