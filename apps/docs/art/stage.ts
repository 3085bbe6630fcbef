import type { Material } from "./material.js";
import type { Mesh } from "./mesh.js";
import type { Pose, Vector } from "./pose.js";
import { SURFACE_SIZE, type Lighting } from "./shade.js";

export interface Part {
  mesh: Mesh;
  material: Material;
  pose: Pose;
}

export interface Shot extends Pick<Lighting, "bulb"> {
  parts: Part[];
  /** How much of the scene the picture's height covers, at the subject. */
  span: number;
}

/** How far the subject is from the camera. */
export const DISTANCE = 12;

/** Every part of a shot as one mesh, seen from the camera. */
export interface Stage {
  /** A `Surface` for each vertex. */
  surfaces: Float32Array;
  /** Four numbers for each: three vertices, and a part. */
  triangles: Int32Array;
}

export function arrange(parts: readonly Part[]): Stage {
  const total = (of: keyof Mesh): number => parts.reduce((sum, { mesh }) => sum + mesh[of].length, 0);
  const surfaces = new Float32Array((total("vertices") / 6) * SURFACE_SIZE);
  const triangles = new Int32Array((total("triangles") / 3) * 4);
  let vertex = 0;
  let triangle = 0;
  for (const [part, { mesh, pose: m }] of parts.entries()) {
    for (let from = 0; from < mesh.triangles.length; from += 3) {
      for (let corner = 0; corner < 3; corner++)
        triangles[triangle * 4 + corner] = vertex + mesh.triangles[from + corner];
      triangles[triangle * 4 + 3] = part;
      triangle++;
    }
    const v = mesh.vertices;
    for (let from = 0; from < v.length; from += 6) {
      for (let axis = 0; axis < 3; axis++) {
        const row = axis * 4;
        const to = vertex * SURFACE_SIZE + axis;
        surfaces[to] = m[row] * v[from] + m[row + 1] * v[from + 1] + m[row + 2] * v[from + 2] + m[row + 3];
        surfaces[to + 3] = m[row] * v[from + 3] + m[row + 1] * v[from + 4] + m[row + 2] * v[from + 5];
        surfaces[to + 6] = v[from + axis];
      }
      vertex++;
    }
  }
  return { surfaces, triangles };
}

/** The x, y and nearness of every vertex. */
export function project({ surfaces }: Stage, onto: (x: number, y: number, z: number) => Vector): Float32Array {
  const points = new Float32Array((surfaces.length / SURFACE_SIZE) * 3);
  for (let vertex = 0; vertex * 3 < points.length; vertex++) {
    const from = vertex * SURFACE_SIZE;
    const point = onto(surfaces[from], surfaces[from + 1], surfaces[from + 2]);
    for (let axis = 0; axis < 3; axis++) points[vertex * 3 + axis] = point[axis];
  }
  return points;
}
