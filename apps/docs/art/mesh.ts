export interface Mesh {
  /** Six numbers for each: a position, then a normal. */
  vertices: number[];
  /** Anticlockwise, seen from outside. */
  triangles: number[];
}

/** Points of radius and height, with the solid on their left. */
export type Profile = readonly (readonly [radius: number, z: number])[];

/** Turns a profile about the z axis, through `degrees` centred on the x axis. Sharp corners stay sharp. */
export function lathe(profile: Profile, degrees = 360): Mesh {
  const segments = Math.ceil(degrees / 4);
  const normals = profile.slice(1).map(([r, z], at) => {
    const [dr, dz] = [r - profile[at][0], z - profile[at][1]];
    const length = Math.hypot(dr, dz);
    return { r: dz / length, z: -dr / length, length };
  });
  const mesh: Mesh = { vertices: [], triangles: [] };
  normals.forEach((own, at) => {
    const first = mesh.vertices.length / 6;
    for (const end of [0, 1]) {
      const other = normals[at + (end ? 1 : -1)] ?? own;
      // Weighted by length, so that a long face stays flat up to its bevel.
      const weight = own.r * other.r + own.z * other.z > 0.7 ? other.length / own.length : 0;
      const [nr, nz] = [own.r + other.r * weight, own.z + other.z * weight];
      const size = Math.hypot(nr, nz);
      const [r, z] = profile[at + end];
      for (let step = 0; step <= segments; step++) {
        const angle = ((step / segments - 0.5) * degrees * Math.PI) / 180;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        mesh.vertices.push(r * c, r * s, z, (nr * c) / size, (nr * s) / size, nz / size);
      }
    }
    for (let a = first; a < first + segments; a++) {
      const b = a + segments + 1;
      mesh.triangles.push(a, a + 1, b + 1, a, b + 1, b);
    }
  });
  return mesh;
}

/** Part of a circle, as a profile. 0° points away from the axis and 90° along it. */
export function arc(r: number, z: number, radius: number, from: number, to: number, steps: number): Profile {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [r + radius * Math.cos(angle), z + radius * Math.sin(angle)];
  });
}

/** A tube with rounded outer edges. */
export function tube(inner: number, outer: number, back: number, front: number, bevel = 0.025): Mesh {
  return lathe([
    [inner, back],
    ...arc(outer - bevel, back + bevel, bevel, -90, 0, 2),
    ...arc(outer - bevel, front - bevel, bevel, 0, 90, 2),
    [inner, front],
    [inner, back],
  ]);
}
