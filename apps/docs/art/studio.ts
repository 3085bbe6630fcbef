// The lighting: a few soft boxes round the object, which shiny surfaces mirror.
import { facing, ramp, type Vector } from "./pose.js";

export const KEY_LIGHT: Vector = [-0.5, 0.75, 0.55];

const boxes = [
  { pose: facing(KEY_LIGHT), width: 0.6, height: 0.36, power: 7 },
  { pose: facing([1, 0.2, -0.15]), width: 0.2, height: 0.9, power: 5 },
  { pose: facing([-1, 0.1, -0.5]), width: 0.16, height: 0.8, power: 3.5 },
  { pose: facing([0.55, -0.35, 0.8]), width: 0.1, height: 0.45, power: 2.4 },
  { pose: facing([0.1, 0.8, -0.9]), width: 0.9, height: 0.2, power: 3 },
];

/** The light that arrives from a direction, blurred by roughness. */
export function reflection(x: number, y: number, z: number, roughness: number): number {
  let light = 0.1 + 0.42 * ramp(-0.5, 0.9, y) + 0.12 * ramp(-0.3, -1, y);
  const blur = 0.025 + roughness * 1.1;
  for (const { pose, width, height, power } of boxes) {
    const depth = pose[8] * x + pose[9] * y + pose[10] * z;
    if (depth < 0.3) continue;
    const across = Math.abs(pose[0] * x + pose[1] * y + pose[2] * z) / depth;
    if (across > width + blur) continue;
    const up = (pose[4] * x + pose[5] * y + pose[6] * z) / depth;
    const inside = ramp(width + blur, width - blur, across) * ramp(height + blur, height - blur, Math.abs(up));
    light += (power * inside * (1 + (0.4 * up) / (height + blur))) / (1 + 2 * roughness);
  }
  return light;
}

const STEPS = 1024;
const curve = Float32Array.from({ length: 8 * STEPS }, (_, at) => {
  const x = (at / STEPS) * 0.8;
  // The usual fit to the ACES film curve, then gamma.
  return Math.min(1, (x * (2.51 * x + 0.03)) / (x * (2.43 * x + 0.59) + 0.14)) ** (1 / 2.2);
});

/** Linear light as a display value from 0 to 1. */
export const expose = (light: number): number => curve[Math.min(light * STEPS, 8 * STEPS - 1) | 0];
