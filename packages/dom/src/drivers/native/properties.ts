import { memo, type Plan, type Track } from "@scrollreel/core/internal";
import { mixerOf } from "../mixer.js";

const known = /* #__PURE__ */ new WeakMap<Plan, string[]>();

function canRunNatively(tracks: readonly Track[], element: Element): boolean {
  const moving = tracks.filter((track) => track.moves);
  if (moving.length === 0 || tracks.some((track) => track.live)) return false;
  if (tracks.every((track) => track.exact && mixerOf(track, element) === "text")) return true;
  // Keyframes that the browser mixes hold the author's own values, so there is no composing several transforms.
  const composes = tracks.length > 1 && tracks[0]?.property === "transform";
  return !composes && moving.every((track) => ["browser", "either"].includes(mixerOf(track, element)));
}

/** The properties of a plan that keyframes on a scroll timeline can show. */
export function nativeProperties(plan: Plan, element: Element): string[] {
  return memo(known, plan, () => {
    const entries = [...plan.tracks].filter(([, tracks]) => canRunNatively(tracks, element));
    // Around a filter that it animates, Chromium's compositor draws a clip too large.
    const misdrawn = plan.tracks.has("clipPath") ? "filter" : undefined;
    return entries.map(([property]) => property).filter((property) => property !== misdrawn);
  });
}
