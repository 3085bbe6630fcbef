// The values that a plan gives as its phases progress. Every driver, and `styleAt`, asks here.
import { between, type PhaseName, type Phases } from "../phases.js";
import type { CssValue } from "./model.js";
import type { Plan } from "./plan.js";
import type { Track } from "./track.js";

/** Phases, and optionally whether `in` still applies. By default it does until it reaches 1. */
export type PhaseProgress = Phases & { entering?: boolean };

/** A track that applies, and how far through its range it is. */
export interface Layer {
  track: Track;
  progress: number;
}

/** Reads a track's value at a progress through its range. */
export type Reader = (track: Track, progress: number) => CssValue | undefined;

const mixedValue: Reader = (track, progress) => track.at(progress);

/** With nothing to hand over to, an entrance that no scroll drives keeps its last frame. */
export function keepEntrance(plan: Plan, phases: Phases): PhaseProgress {
  return { ...phases, entering: phases.in < 1 || !plan.phases.includes("out") };
}

/** One progress as phases: those that the animation has share it equally, and `through` spans it. */
export function spread(plan: Plan, progress: number): PhaseProgress {
  const phases: Phases = { in: 1, hold: 0, out: 0, through: progress };
  for (const [index, name] of plan.phases.entries()) {
    phases[name] = between(progress * plan.phases.length, index, index + 1);
  }
  return keepEntrance(plan, phases);
}

function applies({ phase, turn }: Track, phases: PhaseProgress): boolean {
  const entering = phases.entering ?? phases.in < 1;
  const idle: PhaseName = entering ? "out" : "in";
  return phase !== idle && phases[phase] >= turn.from && phases[phase] < turn.until;
}

function phaseUnderWay(phases: PhaseProgress): PhaseName {
  if (phases.in < 1) return "in";
  return phases.out > 0 ? "out" : "hold";
}

/** The layers of a property that apply at some progress. Transforms all compose. Otherwise the last with a value wins. */
export function layersAt(plan: Plan, property: string, phases: PhaseProgress): Layer[] {
  const tracks = (plan.tracks.get(property) ?? []).filter((track) => applies(track, phases));
  if (property !== "transform" && tracks.length > 1) {
    // Within one animation, the phase under way wins over those that rest.
    const running = phaseUnderWay(phases);
    const rank = (track: Track): number => track.order + (track.phase === running ? 0.5 : 0);
    tracks.sort((a, b) => rank(a) - rank(b));
  }
  return tracks.map((track) => ({ track, progress: between(phases[track.phase], track.range[0], track.range[1]) }));
}

export function valueOfLayers(layers: readonly Layer[], read: Reader = mixedValue): CssValue | undefined {
  let result: CssValue | undefined;
  for (const { track, progress } of layers) {
    const value = read(track, progress);
    if (value === undefined) continue;
    const composes = track.property === "transform" && result !== undefined && result !== "none";
    if (!composes) result = value;
    else if (value !== "none") result = `${result} ${value}`;
  }
  return result;
}

export function valueAt(plan: Plan, property: string, phases: PhaseProgress, read?: Reader): CssValue | undefined {
  return valueOfLayers(layersAt(plan, property, phases), read);
}

export function planStyle(plan: Plan, phases: PhaseProgress, read?: Reader): Record<string, CssValue> {
  const style: Record<string, CssValue> = {};
  for (const property of plan.tracks.keys()) {
    const value = valueAt(plan, property, phases, read);
    if (value !== undefined) style[property] = value;
  }
  return style;
}
