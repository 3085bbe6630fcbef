// A Lottie animation. The format's keys are short: `a` says whether a value is animated, and `k` holds it.
const SIZE = 400;
const FRAMES = 60;
const PETALS = 12;

const fixed = (value) => ({ a: 0, k: value });

/** From one value to another, slowing towards the end. Values are lists, and times are frames. */
const moving = (from, to, start, end) => ({
  a: 1,
  k: [
    { t: start, s: from, o: { x: 0.3, y: 0 }, i: { x: 0.4, y: 1 } },
    { t: end, s: to },
  ],
});

/** A shape layer with one filled ellipse, which turns and grows about the picture's centre. */
function ellipseLayer({ size, offset, color, rotation, scale }) {
  return {
    ty: 4,
    ip: 0,
    op: FRAMES,
    st: 0,
    ks: { p: fixed([SIZE / 2, SIZE / 2]), a: fixed([0, 0]), o: fixed(100), r: rotation, s: scale },
    shapes: [
      { ty: "el", p: fixed([0, -offset]), s: fixed(size) },
      { ty: "fl", c: fixed([...color.map((channel) => channel / 255), 1]), o: fixed(100) },
    ],
  };
}

function petal(at) {
  return ellipseLayer({
    size: [52, 130],
    offset: 115,
    color: at % 2 === 0 ? [255, 106, 61] : [143, 176, 255],
    rotation: moving([0], [(at * 360) / PETALS], 0, FRAMES - 1),
    scale: moving([30, 30], [100, 100], at, FRAMES - PETALS + at),
  });
}

/** A flower that opens. */
export function bloom() {
  const heart = ellipseLayer({
    size: [84, 84],
    offset: 0,
    color: [240, 194, 75],
    rotation: fixed(0),
    scale: moving([60, 60], [100, 100], 0, FRAMES / 2),
  });
  const petals = Array.from({ length: PETALS }, (_, at) => petal(at));
  return { v: "5.7.0", fr: 30, ip: 0, op: FRAMES, w: SIZE, h: SIZE, layers: [heart, ...petals] };
}
