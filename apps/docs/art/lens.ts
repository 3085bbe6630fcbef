// The home page's subject: a camera lens that turns, opens its iris and comes apart.
import { brass, enamel, graphite, steel, vermilion, type Material } from "./material.js";
import { lathe, tube, type Mesh } from "./mesh.js";
import { chain, ramp, shift, turn } from "./pose.js";
import { DISTANCE, type Shot } from "./stage.js";

const coated: Material = { color: [0.012, 0.03, 0.075], roughness: 0.02, glass: true };
const blade: Material = { ...brass, color: [1, 0.42, 0.14], roughness: 0.55 };

/** Lines the inside of a tube in black, and engraves a scale on its wall from `z` forwards. */
function barrel(outside: Material, inner: number, scale?: { z: number; ink: Material }): Material {
  return {
    ...outside,
    paint(x, y, z) {
      const radius = Math.sqrt(x * x + y * y);
      if (radius < inner + 0.004) return graphite;
      if (!scale || z < scale.z || z > scale.z + 0.17) return;
      const at = (Math.atan2(y, x) / Math.PI + 1) * 30;
      const tick = Math.round(at);
      if (Math.abs(at - tick) > 0.085 || (tick % 5 && z > scale.z + 0.085)) return;
      return tick % 15 ? scale.ink : vermilion;
    },
  };
}

function element(radius: number, z: number, bulge: number): Mesh {
  const face = Array.from({ length: 15 }, (_, step) => [(radius * step) / 14, bulge * (1 - (step / 14) ** 2)]);
  return lathe([
    ...face.map(([r, height]) => [r, z - 0.02 - height / 2] as const),
    ...face.toReversed().map(([r, height]) => [r, z + 0.02 + height] as const),
  ]);
}

/** Nine blades round an opening. Each edge of the opening runs on, straight, to the rim. */
function iris(opening: number, rim: number, z: number): Mesh {
  const mesh: Mesh = { vertices: [], triangles: [] };
  const step = (2 * Math.PI) / 9;
  const lead = Math.acos((opening * Math.cos(step / 2)) / rim) - step / 2;
  for (let index = 0; index < 9; index++) {
    const angle = index * step - opening * 1.5;
    const corners = [[opening, angle], ...[0, 1, 2, 3].map((at) => [rim, angle + lead + (at * step) / 3])];
    corners.forEach(([r, a], at) => {
      const lean = 0.5 - at * 0.22;
      mesh.vertices.push(r * Math.cos(a), r * Math.sin(a), z, lean * Math.cos(a), lean * Math.sin(a), 1);
    });
    for (let at = 1; at < 4; at++) mesh.triangles.push(index * 5, index * 5 + at, index * 5 + at + 1);
  }
  return mesh;
}

const baffle = lathe(
  Array.from({ length: 13 }, (_, at) => [0.95 - Math.ceil(at / 2) * 0.03, 1.04 - Math.floor(at / 2) * 0.028] as const),
);

/** From back to front: how far each group travels, how far it twists, and its pieces. */
const groups: { travel: number; twist: number; pieces: [Mesh, Material][] }[] = [
  {
    travel: -2.05,
    twist: -40,
    pieces: [
      [tube(0.5, 0.7, -1.12, -0.95), steel],
      [tube(0.5, 0.86, -0.97, -0.84), steel],
      [tube(0.5, 0.6, -0.86, -0.7), brass],
      [element(0.51, -0.85, 0.1), { ...coated, glass: false }],
    ],
  },
  {
    travel: -1.4,
    twist: 50,
    pieces: [
      [tube(0.8, 0.93, -0.84, -0.42), barrel(enamel, 0.8, { z: -0.64, ink: graphite })],
      [tube(0.8, 0.96, -0.41, -0.22), barrel({ ...steel, ribs: 90 }, 0.8)],
    ],
  },
  {
    travel: -0.8,
    twist: 0,
    pieces: [
      [element(0.64, -0.2, 0.16), coated],
      [tube(0.63, 0.68, -0.25, -0.15, 0.015), brass],
    ],
  },
  {
    travel: -0.3,
    twist: -110,
    pieces: [
      [tube(0.86, 1.02, -0.21, 0.4, 0.04), barrel({ ...graphite, ribs: 64 }, 0.86)],
      [tube(0.86, 1, 0.4, 0.49), barrel(vermilion, 0.86)],
    ],
  },
  { travel: 0.45, twist: 0, pieces: [[tube(0.7, 0.85, 0.5, 0.6), { ...graphite, roughness: 0.2 }]] },
  {
    travel: 1,
    twist: 0,
    pieces: [
      [element(0.78, 0.8, 0.22), coated],
      [tube(0.76, 0.81, 0.74, 0.85, 0.015), brass],
    ],
  },
  {
    travel: 2,
    twist: 70,
    pieces: [
      [tube(0.95, 1.04, 0.5, 0.98, 0.035), barrel(enamel, 0.95, { z: 0.54, ink: graphite })],
      [tube(0.95, 1.06, 0.98, 1.09), steel],
      [baffle, { ...graphite, lining: graphite }],
    ],
  },
];
const IRIS_GROUP = 4;

export function lens(t: number): Shot {
  const across = ramp(-0.12, 0.72, t);
  const apart = ramp(0.34, 0.96, t);
  const body = chain(
    shift(-0.2 * apart, 0.14 + 0.14 * apart, -DISTANCE),
    turn("z", 10 - 30 * across - 6 * t),
    turn("x", 10),
    turn("y", -47 + 92 * across + 12 * t),
  );
  const blades: [Mesh, Material] = [iris(0.1 + 0.36 * ramp(0.02, 0.36, t), 0.76, 0.55), blade];
  const parts = groups.flatMap(({ travel, twist, pieces }, index) => {
    const pose = chain(body, shift(0, 0, travel * apart), turn("z", twist * t));
    return (index === IRIS_GROUP ? [...pieces, blades] : pieces).map(([mesh, material]) => ({ mesh, material, pose }));
  });
  return { parts, span: 3.2 + 2.35 * apart };
}
