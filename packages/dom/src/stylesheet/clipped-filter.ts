// Around a filter that is animated, Chromium draws a clip too large. So there the filter follows a custom property.
import type { Plan } from "@scrollreel/core/internal";

const FILTER = "--scrollreel-filter";

export const clipsFilter = ({ tracks }: Plan): boolean => tracks.has("filter") && tracks.has("clipPath");

export const FOLLOWS_FILTER_VARIABLE: string = `${FILTER}:initial;filter:var(${FILTER})`;

export function withFilterVariable(plan: Plan): Plan {
  const tracks = new Map(plan.tracks);
  const filters = (tracks.get("filter") ?? []).map((track) => ({ ...track, property: FILTER }));
  tracks.delete("filter");
  tracks.set(FILTER, filters);
  return { ...plan, tracks };
}
