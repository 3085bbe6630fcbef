import type { PhaseName, Phases, ProgressInput, Source } from "@scrollreel/core";
import { mapSource, toSource } from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";

export interface DriveView extends View {
  /** A played entrance has yet to come into view. */
  unseen?: boolean;
}

export interface DriveScene extends Source<DriveView> {
  /** The animated element is the scene. */
  own?: true;
  /** The view until the scene is measured, and so on a server. */
  rest?: Phases;
  /** It is a picture, so it stays as it is on paper. */
  still?: true;
}

/** What moves an animation. */
export interface Drive {
  scene: DriveScene;
  /** One phase of the scene, to be spread over all of the animation's. Default: each phase drives its namesake. */
  phase?: PhaseName;
  /** Whether the clock drives the scene's `in`. Default: false. */
  played?: boolean;
}

export const AT_REST: View = { in: 1, hold: 0, out: 0, through: 0.5 };

/** Moves nothing. */
export const restingDrive: Drive = { scene: { rest: AT_REST, get: () => AT_REST, subscribe: () => () => {} } };

/** Any progress, as a scene that has nothing but `through`. */
export function progressDrive(progress: ProgressInput): Drive {
  const scene: DriveScene = mapSource(toSource(progress), (through) => ({ in: 1, hold: 0, out: 0, through }));
  if (typeof progress === "number") scene.still = true;
  return { scene, phase: "through" };
}
