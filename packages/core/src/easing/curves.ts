export type EasingFunction = (progress: number) => number;

/** Makes the Back curve swing 10% past its start. */
const OVERSHOOT = 1.70158;

const back =
  (overshoot: number): EasingFunction =>
  (p) =>
    p * p * ((overshoot + 1) * p - overshoot);

const elastic =
  (period: number): EasingFunction =>
  (p) =>
    p === 0 ? 0 : Expo(p) * Math.cos(((p - 1) * 2 * Math.PI) / period);

// The "in" form of each of Penner's families. The other two forms are mirrored from it.
export const Sine: EasingFunction = (p) => 1 - Math.cos((p * Math.PI) / 2);
export const Quad: EasingFunction = (p) => p ** 2;
export const Cubic: EasingFunction = (p) => p ** 3;
export const Quart: EasingFunction = (p) => p ** 4;
export const Quint: EasingFunction = (p) => p ** 5;
export const Expo: EasingFunction = (p) => (p === 0 ? 0 : 2 ** (10 * p - 10));
export const Circ: EasingFunction = (p) => 1 - Math.sqrt(1 - p * p);
export const Back: EasingFunction = /* #__PURE__ */ back(OVERSHOOT);
export const Elastic: EasingFunction = /* #__PURE__ */ elastic(0.3);
export const Bounce: EasingFunction = (p) => {
  // Four parabolas, each half as wide as the one before, measured in elevenths.
  const x = 11 - 11 * p;
  const parabola = (centre: number, halfWidth: number): number => (halfWidth ** 2 - (x - centre) ** 2) / 16;
  if (x < 4) return parabola(0, 4);
  if (x < 8) return parabola(6, 2);
  if (x < 10) return parabola(9, 1);
  return parabola(10.5, 0.5);
};

// Penner widens these two in their in-out form, so that each half swings as far as the whole.
export const WideBack: EasingFunction = /* #__PURE__ */ back(2.5949095);
export const WideElastic: EasingFunction = /* #__PURE__ */ elastic(0.45);

export const easeOut =
  (curve: EasingFunction): EasingFunction =>
  (p) =>
    1 - curve(1 - p);

export const easeInOut =
  (curve: EasingFunction): EasingFunction =>
  (p) =>
    p < 0.5 ? curve(2 * p) / 2 : 1 - curve(2 - 2 * p) / 2;

export const linear: EasingFunction = (p) => p;
