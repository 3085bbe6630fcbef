export type Vector = readonly [x: number, y: number, z: number];

/** A rotation and a shift: three rows of four. */
export type Pose = readonly number[];

export const shift = (x: number, y: number, z: number): Pose => [1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z];

export function turn(axis: "x" | "y" | "z", degrees: number): Pose {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  if (axis === "x") return [1, 0, 0, 0, 0, c, -s, 0, 0, s, c, 0];
  if (axis === "y") return [c, 0, s, 0, 0, 1, 0, 0, -s, 0, c, 0];
  return [c, -s, 0, 0, s, c, 0, 0, 0, 0, 1, 0];
}

/** As in a CSS transform, the last pose acts first. */
export const chain = (...poses: Pose[]): Pose =>
  poses.reduce((a, b) =>
    a.map((value, at) => {
      const [row, column] = [at - (at % 4), at % 4];
      const product = a[row] * b[column] + a[row + 1] * b[column + 4] + a[row + 2] * b[column + 8];
      return product + (column === 3 ? value : 0);
    }),
  );

export function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The pose whose z axis points along `direction`, with y as near to up as it can be. */
export function facing(direction: Vector): Pose {
  const z = unit(direction);
  const x = unit(cross([0, 1, 0], z));
  return [...x, 0, ...cross(z, x), 0, ...z, 0];
}

/** 0 before `from`, 1 after `to`, and a smooth step between. */
export function ramp(from: number, to: number, at: number): number {
  const t = Math.max(0, Math.min(1, (at - from) / (to - from)));
  return t * t * (3 - 2 * t);
}
