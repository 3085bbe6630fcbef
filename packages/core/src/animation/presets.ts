import { fail } from "../errors.js";
import type { Animation, CssValue, Phase } from "./model.js";

const fade = (...opacity: number[]): Phase => ({ style: { opacity } });
const zoom = (...scales: number[]): Phase => ({ style: { transform: scales.map((scale) => `scale(${scale})`) } });
const move = (...points: [number, number][]): Phase => ({
  style: { transform: points.map(([x, y]) => `translate(${x}px, ${y}px)`) },
});
const place = (position: CssValue, left: number, top: number): Phase => ({
  style: { position, left: `${left}%`, top: `${top}%`, transform: "translate(-50%, -50%)" },
});
const blur = (...radii: number[]): Phase => ({ style: { filter: radii.map((radius) => `blur(${radius}px)`) } });

/** Opacity from `from` to `to` on the way in, and back on the way out. */
export const Fade = (from = 0, to = 1): Animation => ({ in: fade(from, to), out: fade(to, from) });
export const FadeIn = (from = 0, to = 1): Animation => ({ in: fade(from, to) });
export const FadeOut = (from = 1, to = 0): Animation => ({ out: fade(from, to) });

/** Scale from `from` to `to` on the way in, and back on the way out. */
export const Zoom = (from = 10, to = 1): Animation => ({ in: zoom(from, to), out: zoom(to, from) });
export const ZoomIn = (from = 10, to = 1): Animation => ({ in: zoom(from, to) });
export const ZoomOut = (from = 1, to = 10): Animation => ({ out: zoom(from, to) });

/** Comes from (dx, dy) and leaves for (outDx, outDy), in pixels. `null` repeats the way in. */
export const Move = (dx = 0, dy = 100, outDx: number | null = null, outDy: number | null = -100): Animation => ({
  in: move([dx, dy], [0, 0]),
  out: move([0, 0], [outDx ?? dx, outDy ?? dy]),
});
export const MoveIn = (dx = 0, dy = 100): Animation => ({ in: move([dx, dy], [0, 0]) });
export const MoveOut = (dx = 0, dy = -100): Animation => ({ out: move([0, 0], [dx, dy]) });

/** Pins the element's centre at these percentages of the viewport. */
export const Sticky = (left = 50, top = 50): Animation => ({
  in: place("fixed", left, top),
  out: place("fixed", left, top),
});
/** Pinned on the way in, then leaves with its page. */
export const StickyIn = (left = 50, top = 50): Animation => ({
  in: place("fixed", left, top),
  out: place("absolute", left, top),
});
/** Arrives with its page, then stays pinned. */
export const StickyOut = (left = 50, top = 50): Animation => ({
  in: place("absolute", left, top),
  out: place("fixed", left, top),
});

/** Drifts from (dx, dy) to (-dx, -dy), in pixels, all the way through. A negative `dy` lags, as a backdrop does. */
export const Parallax = (dx = 0, dy = 100): Animation => ({ through: move([dx, dy], [-dx, -dy]) });

/** Turns from one angle to another, in degrees, all the way through. */
export const Rotate = (from = 0, to = 360): Animation => ({
  through: { style: { transform: [`rotate(${from}deg)`, `rotate(${to}deg)`] } },
});

/** Blur radius from `from` to `to`, in pixels, on the way in, and back on the way out. */
export const Blur = (from = 12, to = 0): Animation => ({ in: blur(from, to), out: blur(to, from) });

const hidden = {
  left: "0% 100% 0% 0%",
  right: "0% 0% 0% 100%",
  top: "0% 0% 100% 0%",
  bottom: "100% 0% 0% 0%",
  center: "50% 50% 50% 50%",
};

/** Uncovers the element on the way in, starting at one side or at its centre. */
export function Reveal(from: keyof typeof hidden = "left"): Animation {
  if (!Object.hasOwn(hidden, from)) fail(`Reveal cannot start at "${from}". Use ${Object.keys(hidden).join(", ")}.`);
  return { in: { style: { clipPath: [`inset(${hidden[from]})`, "inset(0% 0% 0% 0%)"] } } };
}

/** Draws the stroke of an SVG shape on the way in. */
export const Draw = (): Animation => ({
  // The gap is longer than the path, and the dash starts a hair before it, so that no round cap shows at 0.
  in: { style: { pathLength: 1, strokeDasharray: "1 2", strokeDashoffset: [1.0001, 0] } },
});
