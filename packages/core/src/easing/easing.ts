import { fail } from "../errors.js";
import { cubicBezier, steps, type StepPosition } from "./css.js";
import {
  Back,
  Bounce,
  Circ,
  Cubic,
  easeInOut,
  easeOut,
  Elastic,
  Expo,
  linear,
  Quad,
  Quart,
  Quint,
  Sine,
  WideBack,
  WideElastic,
  type EasingFunction,
} from "./curves.js";

const families = { Sine, Quad, Cubic, Quart, Quint, Expo, Circ, Back, Elastic, Bounce };

const keywords = {
  ease: "cubic-bezier(.25,.1,.25,1)",
  "ease-in": "cubic-bezier(.42,0,1,1)",
  "ease-out": "cubic-bezier(0,0,.58,1)",
  "ease-in-out": "cubic-bezier(.42,0,.58,1)",
  "step-start": "steps(1,start)",
  "step-end": "steps(1)",
};

export type EasingName =
  | "linear"
  | `ease${"In" | "Out" | "InOut"}${keyof typeof families}`
  | keyof typeof keywords
  | `cubic-bezier(${string})`
  | `steps(${string})`;

/** A name keeps an animation plain data. A function must be pure. */
export type Easing = EasingName | EasingFunction;

export function resolveEasing(easing: Easing = "linear"): EasingFunction {
  if (typeof easing === "function") return easing;
  if (easing === "linear") return linear;
  const text = `${keywords[easing as keyof typeof keywords] ?? easing}`;
  const [, x1y1x2y2] = /^cubic-bezier\((.*)\)$/.exec(text) ?? [];
  if (x1y1x2y2) return cubicBezier(...(x1y1x2y2.split(",").map(Number) as [number, number, number, number]));
  const [, count, position] = /^steps\( *(\d+) *(?:, *(start|end|jump-(?:start|end|none|both)) *)?\)$/.exec(text) ?? [];
  if (count) return steps(+count, position as StepPosition);
  const [, form, family] = /^ease(InOut|In|Out)([A-Z][a-z]+)$/.exec(text) ?? [];
  const curve = families[family as keyof typeof families];
  if (!curve) fail(`unknown easing "${easing}". Use a name such as "easeOutCubic" or "ease-in", or a function.`);
  if (form === "InOut") return easeInOut(curve === Back ? WideBack : curve === Elastic ? WideElastic : curve);
  return form === "In" ? curve : easeOut(curve);
}
