import { area, createTarget, fill } from "./raster.js";
import { shade, SURFACE_SIZE } from "./shade.js";
import { castShadows } from "./shadow.js";
import { arrange, DISTANCE, project, type Shot } from "./stage.js";

/** Makes a function that draws a shot as RGBA pixels. Edges get four samples a pixel, and faces are shaded once. */
export function createCamera(width: number, height: number): (shot: Shot) => Uint8ClampedArray {
  const pitch = width * 2;
  const solid = createTarget(pitch, height * 2);
  const glass = { ...solid, ids: new Int32Array(solid.ids.length) };
  const surface = new Float64Array(SURFACE_SIZE);
  const [under, over] = [new Float64Array(4), new Float64Array(4)];

  return (shot) => {
    const { parts, span, bulb } = shot;
    const stage = arrange(parts);
    const { surfaces, triangles } = stage;
    const lighting = { lit: castShadows(stage, shot), bulb };
    const focal = (2 * height * DISTANCE) / span;
    const points = project(stage, (x, y, z) => [width - (x * focal) / z, height + (y * focal) / z, -1 / z]);

    solid.nearness.fill(0);
    for (const layer of [solid, glass]) {
      layer.ids.fill(-1);
      for (let at = 0; at < triangles.length; at += 4) {
        const { material } = parts[triangles[at + 3]];
        if (Boolean(material.glass) !== (layer === glass)) continue;
        const a = triangles[at] * 3, b = triangles[at + 1] * 3, c = triangles[at + 2] * 3; // oxfmt-ignore
        if (material.lining || area(points, a, b, c) < 0) fill(layer, points, a, b, c, at);
      }
    }

    function sample(out: Float64Array, triangle: number, x: number, y: number): void {
      if (triangle < 0) {
        out.fill(0);
        return;
      }
      const a = triangles[triangle] * 3, b = triangles[triangle + 1] * 3, c = triangles[triangle + 2] * 3; // oxfmt-ignore
      const size = area(points, a, b, c);
      const dx = x - points[a], dy = y - points[a + 1]; // oxfmt-ignore
      const toB = (dx * (points[c + 1] - points[a + 1]) - dy * (points[c] - points[a])) / size;
      const toC = (dy * (points[b] - points[a]) - dx * (points[b + 1] - points[a + 1])) / size;
      for (let at = 0; at < SURFACE_SIZE; at++) {
        surface[at] = surfaces[a * 3 + at] * (1 - toB - toC) + surfaces[b * 3 + at] * toB + surfaces[c * 3 + at] * toC;
      }
      const { material, pose } = parts[triangles[triangle + 3]];
      if (size > 0) for (let at = 3; at < 6; at++) surface[at] *= -1;
      shade(out, surface, size > 0 && material.lining ? material.lining : material, pose, lighting);
    }

    const pixels = new Uint8ClampedArray(width * height * 4);
    function drawRow(row: number): void {
      for (let column = 0; column < width; column++) {
        let red = 0, green = 0, blue = 0, alpha = 0, lastSolid = -2, lastGlass = -2; // oxfmt-ignore
        for (let corner = 0; corner < 4; corner++) {
          const x = column * 2 + (corner & 1), y = row * 2 + (corner >> 1); // oxfmt-ignore
          const behind = solid.ids[y * pitch + x], front = glass.ids[y * pitch + x]; // oxfmt-ignore
          if (behind < 0 && front < 0) continue;
          if (behind !== lastSolid) sample(under, behind, x, y);
          if (front !== lastGlass) sample(over, front, x, y);
          lastSolid = behind;
          lastGlass = front;
          const through = 1 - over[3];
          red += over[0] + under[0] * through;
          green += over[1] + under[1] * through;
          blue += over[2] + under[2] * through;
          alpha += over[3] + under[3] * through;
        }
        if (!alpha) continue;
        const at = (row * width + column) * 4;
        pixels[at] = (red / alpha) * 255;
        pixels[at + 1] = (green / alpha) * 255;
        pixels[at + 2] = (blue / alpha) * 255;
        pixels[at + 3] = (alpha / 4) * 255;
      }
    }
    for (let row = 0; row < height; row++) drawRow(row);
    return pixels;
  };
}
