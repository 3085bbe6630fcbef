import { facing } from "./pose.js";
import { area, createTarget, fill } from "./raster.js";
import type { Lighting } from "./shade.js";
import { DISTANCE, project, type Shot, type Stage } from "./stage.js";
import { KEY_LIGHT } from "./studio.js";

const SIZE = 512;
const map = createTarget(SIZE, SIZE);
const m = facing(KEY_LIGHT);

/** Draws the stage as the key light sees it, and returns the lookup. It is valid until the next call. */
export function castShadows(stage: Stage, { parts, span }: Shot): Lighting["lit"] {
  const scale = SIZE / (span * 1.4);
  const along = (row: number, x: number, y: number, z: number): number =>
    (m[row] * x + m[row + 1] * y + m[row + 2] * (z + DISTANCE)) * scale + SIZE / 2;
  const points = project(stage, (x, y, z) => [along(0, x, y, z), along(4, x, y, z), along(8, x, y, z)]);
  const { triangles } = stage;
  const { nearness } = map;
  nearness.fill(0);
  for (let at = 0; at < triangles.length; at += 4) {
    const { glass, lining } = parts[triangles[at + 3]].material;
    const a = triangles[at] * 3, b = triangles[at + 1] * 3, c = triangles[at + 2] * 3; // oxfmt-ignore
    if (!glass && (lining || area(points, a, b, c) > 0)) fill(map, points, a, b, c, at);
  }

  return (x, y, z) => {
    const u = along(0, x, y, z), v = along(4, x, y, z), depth = along(8, x, y, z) + 2.5; // oxfmt-ignore
    const left = (u | 0) - 1, top = (v | 0) - 1; // oxfmt-ignore
    if (left < 0 || top < 0 || left > SIZE - 4 || top > SIZE - 4) return 1;
    // A tent over four by four samples gives the edge of a shadow its softness.
    let shadow = 0;
    for (let row = top; row < top + 4; row++) {
      for (let column = left; column < left + 4; column++) {
        if (nearness[row * SIZE + column] > depth) shadow += (2 - Math.abs(column - u)) * (2 - Math.abs(row - v));
      }
    }
    return Math.max(0, 1 - shadow / 16);
  };
}
