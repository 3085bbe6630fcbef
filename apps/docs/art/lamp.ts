// The product example's subject: a lamp whose petals open.
import { brass, enamel, graphite, type Material } from "./material.js";
import { arc, lathe, tube } from "./mesh.js";
import { chain, shift, turn } from "./pose.js";
import { DISTANCE, type Shot } from "./stage.js";

const PETALS = 7;
const HINGE = [0.2, -0.98] as const;
const petal = lathe(arc(0, 0, 1, -78, 89.5, 36), 360 / PETALS - 1.2);
const shell: Material = { ...enamel, lining: { color: [0.9, 0.42, 0.14], roughness: 0.5 } };
const fittings = [
  { mesh: lathe(arc(0, 0, 0.44, -90, 90, 28)), material: { color: [1, 0.56, 0.2], roughness: 0.1, glow: true } },
  { mesh: tube(0, 0.13, -1, -0.38), material: brass },
  { mesh: tube(0, 0.3, -1.12, -0.94, 0.05), material: { ...brass, ribs: 36 } },
  { mesh: tube(0, 0.09, -1.5, -1.1), material: brass },
  { mesh: tube(0, 0.74, -1.62, -1.46, 0.07), material: { ...graphite, color: [0.02, 0.06, 0.045] } },
] as const;

/** `open` runs from 0 to 1, and `spin` is in petals. */
export function lamp(open: number, spin: number): Shot {
  const lift = 0.28;
  const body = chain(shift(0, lift, -DISTANCE), turn("x", -76 + 14 * open), turn("z", (spin * 360) / PETALS));
  const hinge = chain(shift(HINGE[0], 0, HINGE[1]), turn("y", 44 * open), shift(-HINGE[0], 0, -HINGE[1]));
  const petals = Array.from({ length: PETALS }, (_, index) => ({
    mesh: petal,
    material: shell,
    pose: chain(body, turn("z", (index * 360) / PETALS), hinge),
  }));
  return {
    parts: [...petals, ...fittings.map((part) => ({ ...part, pose: body }))],
    span: 3.3 + 0.55 * open,
    bulb: { at: [0, lift, -DISTANCE], power: 0.5 + 1.5 * open },
  };
}
