import { buildSafely, refuse } from "./mistakes.js";
import type { Animation, CssValue, Phase } from "./model.js";
import { withUnit } from "./units.js";

type Point = [x: CssValue, y: CssValue];

const ORIGIN: Point = [0, 0];

/** Programs written for react-scroll-motion pass `null` to mean 0. */
const orZero = (value: CssValue | null): CssValue => value ?? 0;
const length = (value: CssValue): string => withUnit(orZero(value), "px");

const fade = (...opacities: number[]): Phase => ({ style: { opacity: opacities.map(orZero) } });
const zoom = (...scales: number[]): Phase => ({
  style: { transform: scales.map((scale) => `scale(${orZero(scale)})`) },
});
const blur = (...radii: CssValue[]): Phase => ({
  style: { filter: radii.map((radius) => `blur(${length(radius)})`) },
});
const move = (...points: Point[]): Phase => ({
  style: { transform: points.map(([x, y]) => `translate(${length(x)}, ${length(y)})`) },
});
const place = (position: string, left: CssValue, top: CssValue): Phase => ({
  style: { position, left: withUnit(left, "%"), top: withUnit(top, "%"), transform: "translate(-50%, -50%)" },
});

const negate = (value: CssValue): CssValue => (typeof value === "number" ? -value : `calc(-1 * ${length(value)})`);

/** Opacity from `from` to `to` on the way in, and back on the way out. */
export const Fade = (from = 0, to = 1): Animation => ({ in: fade(from, to), out: fade(to, from) });
export const FadeIn = (from = 0, to = 1): Animation => ({ in: fade(from, to) });
export const FadeOut = (from = 1, to = 0): Animation => ({ out: fade(from, to) });

/** Scale from `from` to `to` on the way in, and back on the way out. */
export const Zoom = (from = 10, to = 1): Animation => ({ in: zoom(from, to), out: zoom(to, from) });
export const ZoomIn = (from = 10, to = 1): Animation => ({ in: zoom(from, to) });
export const ZoomOut = (from = 1, to = 10): Animation => ({ out: zoom(from, to) });

/** Comes from (dx, dy) and leaves for (outDx, outDy), in pixels or any CSS length. `null` repeats the way in. */
export const Move = (
  dx: CssValue = 0,
  dy: CssValue = 100,
  outDx: CssValue | null = null,
  outDy: CssValue | null = -100,
): Animation => ({
  in: move([dx, dy], ORIGIN),
  out: move(ORIGIN, [outDx ?? dx, outDy ?? dy]),
});
export const MoveIn = (dx: CssValue = 0, dy: CssValue = 100): Animation => ({ in: move([dx, dy], ORIGIN) });
export const MoveOut = (dx: CssValue = 0, dy: CssValue = -100): Animation => ({ out: move(ORIGIN, [dx, dy]) });

/** Pins the element's centre at these percentages of the viewport, or at any CSS lengths. */
export const Sticky = (left: CssValue = 50, top: CssValue = 50): Animation => ({
  in: place("fixed", left, top),
  out: place("fixed", left, top),
});
/** Pinned on the way in, then leaves with its page. */
export const StickyIn = (left: CssValue = 50, top: CssValue = 50): Animation => ({
  in: place("fixed", left, top),
  out: place("absolute", left, top),
});
/** Arrives with its page, then stays pinned. */
export const StickyOut = (left: CssValue = 50, top: CssValue = 50): Animation => ({
  in: place("absolute", left, top),
  out: place("fixed", left, top),
});

/** Drifts from (dx, dy) to (-dx, -dy), in pixels or any CSS length. A negative `dy` lags, as a backdrop does. */
export const Parallax = (dx: CssValue = 0, dy: CssValue = 100): Animation => ({
  through: move([dx, dy], [negate(dx), negate(dy)]),
});

/** Turns from one angle to another, in degrees or any CSS angle, all the way through. */
export const Rotate = (from: CssValue = 0, to: CssValue = 360): Animation => ({
  through: { style: { transform: [from, to].map((angle) => `rotate(${withUnit(angle, "deg")})`) } },
});

/** Blur radius from `from` to `to`, in pixels or any CSS length, on the way in, and back on the way out. */
export const Blur = (from: CssValue = 12, to: CssValue = 0): Animation => ({ in: blur(from, to), out: blur(to, from) });

/** For each side that a reveal can start at, the inset that hides everything. */
const HIDING_INSETS = {
  left: "0% 100% 0% 0%",
  right: "0% 0% 0% 100%",
  top: "0% 0% 100% 0%",
  bottom: "100% 0% 0% 0%",
  center: "50% 50% 50% 50%",
};

/** Uncovers the element on the way in, starting at one side or at its centre. */
export function Reveal(from: keyof typeof HIDING_INSETS = "left"): Animation {
  return buildSafely(() => {
    const sides = Object.keys(HIDING_INSETS);
    if (!sides.includes(from))
      refuse(process.env.NODE_ENV !== "production" && `Reveal cannot start at "${from}". Use ${sides.join(", ")}.`);
    return { in: { style: { clipPath: [`inset(${HIDING_INSETS[from]})`, "inset(0% 0% 0% 0%)"] } } };
  });
}

/** Draws the stroke of an SVG shape on the way in. */
export const Draw = (): Animation => ({
  // The gap is longer than the path, and the dash starts a hair before it, so that no round cap shows at 0.
  in: { style: { pathLength: 1, strokeDasharray: "1 2", strokeDashoffset: [1.0001, 0] } },
});
