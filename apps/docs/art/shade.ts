import type { Material } from "./material.js";
import { ramp, unit, type Pose, type Vector } from "./pose.js";
import { expose, KEY_LIGHT, reflection } from "./studio.js";

/** What is known of a point on a surface. The camera is at the origin and looks down -z. */
export type Surface = Float64Array;
/** Its position, its normal, and its position in the mesh. */
export const SURFACE_SIZE = 9;

export interface Lighting {
  /** The share of the key light that reaches a point. */
  lit(x: number, y: number, z: number): number;
  /** A warm light within the object. */
  bulb?: { at: Vector; power: number };
}

const [KEY_X, KEY_Y, KEY_Z] = unit(KEY_LIGHT);
const WARM: Vector = [1, 0.5, 0.17];

/** Writes the premultiplied colour of a point into `out`. It runs for every pixel, so it allocates nothing. */
export function shade(out: Float64Array, s: Surface, base: Material, pose: Pose, { lit, bulb }: Lighting): void {
  const x = s[0], y = s[1], z = s[2]; // oxfmt-ignore
  let nx = s[3], ny = s[4], nz = s[5]; // oxfmt-ignore
  const material = base.paint?.(s[6], s[7], s[8]) ?? base;
  const key = material.glass ? 1 : lit(x + nx * 0.03, y + ny * 0.03, z + nz * 0.03);
  let open = 1;
  if (material.ribs && Math.abs(nx * pose[2] + ny * pose[6] + nz * pose[10]) < 0.2) {
    const angle = Math.atan2(s[7], s[6]) * material.ribs;
    const tilt = 0.75 * Math.sin(angle);
    const tx = pose[6] * nz - pose[10] * ny, ty = pose[10] * nx - pose[2] * nz, tz = pose[2] * ny - pose[6] * nx; // oxfmt-ignore
    nx += tx * tilt;
    ny += ty * tilt;
    nz += tz * tilt;
    open = 0.68 + 0.32 * Math.cos(angle);
  }
  const toUnit = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
  nx *= toUnit;
  ny *= toUnit;
  nz *= toUnit;
  const toEye = -1 / Math.sqrt(x * x + y * y + z * z);
  const cos = Math.max(0, (nx * x + ny * y + nz * z) * toEye);
  const rx = 2 * cos * nx - x * toEye, ry = 2 * cos * ny - y * toEye, rz = 2 * cos * nz - z * toEye; // oxfmt-ignore
  const mirrored = reflection(rx, ry, rz, material.roughness) * (0.3 + 0.7 * key) * open;
  const edge = 1 - cos;
  const fresnel = 0.045 + 0.7 * edge * edge * edge * edge * edge;
  const direct = Math.max(0, nx * KEY_X + ny * KEY_Y + nz * KEY_Z) * key;
  const diffuse = (0.2 + 0.09 * ny + 0.16 * ramp(0.2, 1, nx) + 1.05 * direct) * open;

  let warmth = 0;
  if (bulb) {
    const bx = bulb.at[0] - x, by = bulb.at[1] - y, bz = bulb.at[2] - z; // oxfmt-ignore
    const square = bx * bx + by * by + bz * bz;
    warmth = (bulb.power * Math.max(0, bx * nx + by * ny + bz * nz)) / (square * Math.sqrt(square) + 0.05);
  }

  const alpha = material.glass ? Math.min(1, 0.5 + 0.6 * edge + 0.07 * mirrored) : 1;
  for (let channel = 0; channel < 3; channel++) {
    const color = material.color[channel];
    let light: number;
    if (material.glow && bulb) light = color * (0.5 + bulb.power * (0.4 + 3.5 * cos * cos * cos)) + fresnel * mirrored;
    else if (material.glass) {
      // A thin coating reflects a hue that changes with the angle.
      const coating = 0.55 + 0.45 * Math.cos(edge * 7 + ry * 2.2 + channel * 1.7 + 2.4);
      light = color * (0.5 + 2 * ramp(0.3, -0.9, ry)) + mirrored * (0.2 * coating + fresnel);
    } else if (material.metal) light = (color + (1 - color) * fresnel) * (0.62 * mirrored + 0.1 * diffuse);
    else light = color * diffuse + fresnel * mirrored;
    out[channel] = expose(light + color * warmth * WARM[channel]) * alpha;
  }
  out[3] = alpha;
}
