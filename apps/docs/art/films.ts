import type { PackOptions } from "scrollreel-pack";
import { lamp } from "./lamp.js";
import { lens } from "./lens.js";
import { ramp } from "./pose.js";
import type { Shot } from "./stage.js";

export interface Film {
  width: number;
  height: number;
  /** Each clip's frame count, and its shot at a progress from 0 to 1. */
  clips: Record<string, [frames: number, shot: (t: number) => Shot]>;
  pack: Omit<PackOptions, "inputs" | "out">;
}

/** Everything that is drawn, by the folder that it is served from. */
export const films: Record<string, Film> = {
  lens: { width: 1100, height: 900, clips: { lens: [72, lens] }, pack: { layout: "sequence", quality: 82 } },
  lamp: {
    width: 800,
    height: 720,
    clips: { lamp: [36, (t) => lamp(ramp(0, 1, t), t * 1.5)] },
    pack: { layout: "sequence", quality: 84 },
  },
  cover: { width: 800, height: 720, clips: { cover: [1, () => lamp(0.7, 0.5)] }, pack: { layout: "sequence" } },
  sprite: {
    width: 288,
    height: 256,
    clips: { open: [16, (t) => lamp(ramp(0, 1, t), t)], spin: [8, (t) => lamp(1, 1 + (t * 7 + 1) / 8)] },
    pack: { layout: "sheet", format: "webp", quality: 88, fps: 14, maxSize: 1400, padding: 12 },
  },
};
