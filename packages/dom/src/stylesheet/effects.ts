// Turns a plan into CSS animations on a view timeline.
//
// Every animation fills both ways: after a jump past the end of one that does not, Chromium goes on painting its last
// value. To give a property back to the author, an animation's range reaches a little beyond its keyframes. The
// browser then supplies the missing keyframe from the author's own style.
import type { PhaseName } from "@scrollreel/core";
import { isReleasedAt, standStill, valueAt, type Plan, type Track } from "@scrollreel/core/internal";
import { pointerThreshold } from "../drivers/resolve.js";
import { COMPOSITED, dropRepeats, type ScrollKeyframe } from "../keyframes/keyframes.js";
import { axisOver, PHASES_AXIS, sharedMarks, type Axis } from "./axis.js";
import { isThrough, layersOf, withTracks, type TrackLayer } from "./layers.js";
import { AT_REST, inViewportUnits, isPlaced, pinnedOnScreen } from "./pins.js";
import { sample, steppedKeyframesOf } from "./sample.js";

/** One CSS animation. */
export interface CssEffect {
  axis: Axis;
  from: number;
  to: number;
  additive: boolean;
  keyframes: Map<string, readonly ScrollKeyframe[]>;
}

/** How far a range reaches beyond its keyframes. */
const HANDOVER = 0.65;
/** An entrance hands over this much before its end, since a browser's scroll time is not exact. */
const LEEWAY = 0.1;
/** How far a range reaches beyond the scene's marks, where the keyframes go further still. */
const OVERRUN = 0.5;

function effectOf(axis: Axis, keyframes: CssEffect["keyframes"], additive = false): CssEffect[] {
  const [list = []] = keyframes.values();
  const first = list[0];
  const last = list.at(-1);
  if (!first || !last) return [];
  const from = Math.max(first.position - HANDOVER, axis.marks.inStart - OVERRUN);
  const to = Math.min(last.position + HANDOVER, axis.marks.outEnd + OVERRUN);
  return [{ axis, from, to, additive, keyframes }];
}

/** One list of keyframes, or two where the property is not ours between its entrance and its exit. */
function stretchesOf(plan: Plan, property: string, layer: TrackLayer, { marks }: Axis): ScrollKeyframe[][] {
  const holds = layer.tracks.some((track) => track.phase === "hold");
  const isUnset = !holds && valueAt(plan, property, AT_REST) === undefined;
  const rests = !layer.coversThrough && isReleasedAt(plan, property, AT_REST);
  if (!isUnset && !rests) return [sample(plan, property, marks)];
  const entrance = withTracks(plan, (tracks) => tracks.filter((track) => track.phase === "in"));
  const latest = marks.inEnd - HANDOVER - LEEWAY;
  const inTime = (keyframe: ScrollKeyframe): ScrollKeyframe => ({
    ...keyframe,
    position: Math.min(keyframe.position, latest),
  });
  return [sample(entrance, property, marks).map(inTime), sample(plan, property, marks, marks.outStart + HANDOVER)];
}

/** Lets clicks through an element that has faded, to the one that shows. */
function pointerEffects(plan: Plan, axis: Axis, threshold: number): CssEffect[] {
  const keyframes = steppedKeyframesOf(plan, "opacity", axis.marks).map(({ position, value }) => ({
    position,
    value: Number(value) < threshold ? "none" : "revert-layer",
  }));
  return effectOf(axis, new Map([["pointerEvents", dropRepeats(keyframes)]]));
}

function layerEffects(plan: Plan, property: string, layer: TrackLayer, axis: Axis, placed: boolean): CssEffect[] {
  return stretchesOf(plan, property, layer, axis).flatMap((stretch) => {
    if (property === "position") return effectOf(axis, pinnedOnScreen(stretch, axis.marks));
    const keyframes = property === "top" && placed ? stretch.map(inViewportUnits) : stretch;
    return effectOf(axis, new Map([[property, keyframes]]), layer.additive);
  });
}

/** One animation is cheaper than several, but a single property of another kind would keep it off the compositor. */
function merge(effects: readonly CssEffect[]): CssEffect[] {
  const merged: CssEffect[] = [];
  const properties = ({ keyframes }: CssEffect): string[] => [...keyframes.keys()];
  const isComposited = (effect: CssEffect): boolean => properties(effect).every((name) => COMPOSITED.includes(name));
  for (const effect of effects) {
    // It must not pass an earlier layer of its own property.
    const floor = merged.findLastIndex(({ keyframes }) => properties(effect).some((name) => keyframes.has(name)));
    const twin = merged.slice(floor + 1).find((other) => {
      const sameRange = other.axis === effect.axis && other.from === effect.from && other.to === effect.to;
      return sameRange && other.additive === effect.additive && isComposited(other) === isComposited(effect);
    });
    if (twin) twin.keyframes = new Map([...twin.keyframes, ...effect.keyframes]);
    else merged.push(effect);
  }
  return merged;
}

/** With nothing to hand over to, an entrance under `progress` keeps its last frame. */
function keepEntrances(tracks: readonly Track[]): Track[] {
  return tracks.flatMap((track) => {
    const kept = track.phase === "in" ? standStill(track) : undefined;
    return kept ? [track, { ...kept, phase: "out" as const }] : [track];
  });
}

/** `progress` spreads the whole plan over one phase of the scene. */
export function cssEffectsOf(given: Plan, progress?: PhaseName): CssEffect[] {
  const plan = progress && !given.phases.includes("out") ? withTracks(given, keepEntrances) : given;
  const phasesAxis = progress ? axisOver(progress, sharedMarks(plan)) : PHASES_AXIS;
  const throughAxis = progress ? phasesAxis : axisOver("through", PHASES_AXIS.marks);
  const placed = isPlaced(plan);
  const threshold = plan.tracks.has("pointerEvents") ? 0 : pointerThreshold(plan, placed, progress);
  const effects: CssEffect[] = [];
  for (const [property, tracks] of plan.tracks) {
    // This one is an attribute.
    if (property === "pathLength") continue;
    for (const layer of layersOf(property, tracks, phasesAxis.marks)) {
      const axis = !layer.coversThrough && layer.tracks.some(isThrough) ? throughAxis : phasesAxis;
      const alone: Plan = { ...plan, tracks: new Map([[property, layer.tracks]]) };
      effects.push(...layerEffects(alone, property, layer, axis, placed));
      if (property === "opacity" && threshold > 0) effects.push(...pointerEffects(alone, axis, threshold));
    }
  }
  return merge(effects);
}
