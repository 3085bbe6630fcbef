// What moves an animation: a scene, one phase of it, any progress, or the clock of a played entrance.
import type { PhaseName, Phases, ProgressInput, Source } from "@scrollreel/core";
import { keepEntrance, mapSource, spread, toSource, type PhaseProgress, type Plan } from "@scrollreel/core/internal";
import type { Cleanup } from "../platform/cleanup.js";
import type { SceneState } from "../scroll/layout.js";

/** A scene, a slide, or any progress in the shape of one. `get()` returns the same object until the phases change. */
export interface SceneSource extends Source<SceneState> {
  /** Like `subscribe`, but it may call back while the browser reports sizes, so the listener must resize nothing. */
  subscribeEarly?(listener: () => void): Cleanup;
  /** The state until the scene is measured, and so on a server. */
  initialState?: Phases;
  /** The animated element is the scene. */
  own?: true;
  /** It is a picture, for paper say, so it stays as it is there, and its content cannot wait to be scrolled to. */
  still?: true;
}

export interface EntranceState {
  progress: number;
  /** It has yet to come into view. */
  unseen?: true;
  /** A server's stylesheet is playing it, over the style with which it ends. */
  served?: true;
}

export interface ProgressSource {
  scene: SceneSource;
  /** One phase of the scene, to be spread over all of the animation's. Default: each phase drives its namesake. */
  phase?: PhaseName;
  /** Runs `in` by the clock, in place of the scene. */
  entrance?: Source<EntranceState>;
}

const AT_REST: SceneState = { in: 1, hold: 0, out: 0, through: 0.5 };

/** Moves nothing. */
export const restingScene: SceneSource = { initialState: AT_REST, get: () => AT_REST, subscribe: () => () => {} };

/** Any progress, as a scene that has nothing but `through`. */
export function sourceOfProgress(progress: ProgressInput): ProgressSource {
  const scene: SceneSource = mapSource(toSource(progress), (through) => ({ ...AT_REST, through }));
  if (typeof progress === "number") scene.still = true;
  return { scene, phase: "through" };
}

/** Where an animation stands when its scene is in a state. `entered` is how far a played entrance has come. */
export function progressAt(
  plan: Plan,
  { phase, entrance }: ProgressSource,
  state: SceneState,
  entered = entrance?.get().progress,
): PhaseProgress {
  if (phase) return spread(plan, state[phase]);
  // Far from the viewport, content rests in its page, where search and screen readers find it.
  const phases = state.near === false ? { ...state, in: 1, out: 0 } : state;
  return entrance ? keepEntrance(plan, { ...phases, in: entered ?? 1 }) : phases;
}
