import { fail } from "../errors.js";
import { cubicBezier, steps, stepPositions } from "./css.js";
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

/** The arguments in text such as `steps(2, end)`, if it calls the function of that name. */
function argumentsOf(name: string, text: string): string[] | undefined {
  if (!text.startsWith(`${name}(`) || !text.endsWith(")")) return undefined;
  const list = text.slice(name.length + 1, -1);
  return list.split(",").map((argument) => argument.trim());
}

function parseCubicBezier(text: string): EasingFunction | undefined {
  const numbers = argumentsOf("cubic-bezier", text)?.map(Number);
  if (!numbers) return undefined;
  // `cubicBezier` refuses NaN, with a message that asks for four numbers.
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = numbers;
  return cubicBezier(x1, y1, x2, y2);
}

function parseSteps(text: string): EasingFunction | undefined {
  const [count, positionName = "end", ...extra] = argumentsOf("steps", text) ?? [];
  const position = stepPositions.find((name) => name === positionName);
  if (!count || !position || extra.length > 0) return undefined;
  return steps(Number(count), position);
}

function inOutForm(curve: EasingFunction): EasingFunction {
  if (curve === Back) return easeInOut(WideBack);
  if (curve === Elastic) return easeInOut(WideElastic);
  return easeInOut(curve);
}

function findPennerCurve(name: string): EasingFunction | undefined {
  for (const [family, curve] of Object.entries(families)) {
    if (name === `easeIn${family}`) return curve;
    if (name === `easeOut${family}`) return easeOut(curve);
    if (name === `easeInOut${family}`) return inOutForm(curve);
  }
  return undefined;
}

export function resolveEasing(easing: Easing = "linear"): EasingFunction {
  if (typeof easing === "function") return easing;
  if (easing === "linear") return linear;
  const text = String(keywords[easing as keyof typeof keywords] ?? easing);
  const curve = parseCubicBezier(text) ?? parseSteps(text) ?? findPennerCurve(text);
  return curve ?? fail(`unknown easing "${easing}". Use a name such as "easeOutCubic" or "ease-in", or a function.`);
}
