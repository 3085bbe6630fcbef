import type { ProgressInput } from "@scrollreel/core";
import { mapSource, toSource } from "@scrollreel/core/internal";
import type { Drive } from "./binding.js";

/** Any progress, as a scene that has nothing but `through`. */
export function progressDrive(progress: ProgressInput): Drive {
  return [mapSource(toSource(progress), (through) => ({ in: 1, hold: 0, out: 0, through })), "through"];
}
