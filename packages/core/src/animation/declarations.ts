// Reads a style as its author wrote it: checks its values, and spells out its shorthands and units.
import { refuse } from "./mistakes.js";
import type { CssValue, Style, TransformShorthand } from "./model.js";
import { withUnit } from "./units.js";

export type StyleFunction = (progress: number) => CssValue | undefined;

/** One keyframe is a constant. */
export type Keyframes = readonly [CssValue, ...CssValue[]];

export interface Declaration {
  property: string;
  value: Keyframes | StyleFunction;
}

type Spell = (value: CssValue) => CssValue;

/** Only a slide's pose has these as transform functions. In an animation, `scale` and `rotate` are CSS's own properties. */
const POSE_SHORTHANDS = ["transformPerspective", "scale", "rotate"] as const;
type PoseShorthand = (typeof POSE_SHORTHANDS)[number];

const isTransformShorthand = (name: string): boolean =>
  Object.hasOwn(TRANSFORM_FUNCTIONS, name) && !POSE_SHORTHANDS.some((other) => other === name);

/** In the order that they compose, so that a move is never scaled or turned. */
export const TRANSFORM_FUNCTIONS: Record<TransformShorthand | PoseShorthand, Spell> = {
  transformPerspective: (length) => `perspective(${withUnit(length, "px")})`,
  x: (length) => `translateX(${withUnit(length, "px")})`,
  y: (length) => `translateY(${withUnit(length, "px")})`,
  z: (length) => `translateZ(${withUnit(length, "px")})`,
  scale: (factor) => `scale(${factor})`,
  scaleX: (factor) => `scaleX(${factor})`,
  scaleY: (factor) => `scaleY(${factor})`,
  rotate: (angle) => `rotate(${withUnit(angle, "deg")})`,
  rotateX: (angle) => `rotateX(${withUnit(angle, "deg")})`,
  rotateY: (angle) => `rotateY(${withUnit(angle, "deg")})`,
  skewX: (angle) => `skewX(${withUnit(angle, "deg")})`,
  skewY: (angle) => `skewY(${withUnit(angle, "deg")})`,
};

/** Properties whose bare numbers are degrees. */
const ANGLES: readonly string[] = ["rotate", "offsetRotate"];
/** An element's `style` has these too, and writing to them would throw or replace all of it. */
const RESERVED: readonly string[] = ["cssText", "length", "parentRule"];

export function isCssValue(value: unknown): value is CssValue {
  if (typeof value === "number") return Number.isFinite(value);
  // What a template string makes of a wrong number or a missing one.
  return typeof value === "string" && !/(^|[\s(,])-?(NaN|Infinity|undefined|\[object )/.test(value);
}

function checkKeyframes(property: string, values: readonly unknown[]): asserts values is Keyframes {
  if (values.length > 0 && values.every(isCssValue)) return;
  refuse(
    process.env.NODE_ENV !== "production" &&
      `${property} cannot mix [${values.join(", ")}]. Use CSS values, as in [0, 1] or ["0px", "2rem"].`,
  );
}

function read(name: string, value: unknown, spell: Spell): Declaration["value"] {
  if (RESERVED.includes(name) || !/^[a-z-]/i.test(name))
    refuse(process.env.NODE_ENV !== "production" && `"${name}" is no CSS property. Use one such as opacity.`);
  if (typeof value === "function") {
    return (progress) => {
      const result: CssValue | null | undefined = value(progress);
      return result === undefined || result === null ? undefined : spell(result);
    };
  }
  const keyframes = Array.isArray(value) ? Array.from<unknown>(value) : [value];
  checkKeyframes(name, keyframes);
  const [first, ...others] = keyframes;
  return [spell(first), ...others.map(spell)];
}

/** So that `condition && value` can be written. */
const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== false;

/** `svgBox` is for the SVG elements on which CSS itself gives `x` and `y` a meaning. */
export function declarationsOf(style: Style, svgBox = false): Declaration[] {
  const isShorthand = (name: string): boolean =>
    isTransformShorthand(name) && !(svgBox && (name === "x" || name === "y"));
  const declarations: Declaration[] = [];
  for (const [name, spell] of Object.entries(TRANSFORM_FUNCTIONS)) {
    if (!isGiven(style[name]) || !isShorthand(name)) continue;
    declarations.push({ property: "transform", value: read(name, style[name], spell) });
  }
  for (const [property, value] of Object.entries(style)) {
    if (!isGiven(value) || isShorthand(property)) continue;
    const spell: Spell = ANGLES.includes(property) ? (angle) => withUnit(angle, "deg") : (same) => same;
    declarations.push({ property, value: read(property, value, spell) });
  }
  return declarations;
}

/** Whether a name in a style sets `transform`, whose values compose instead of replacing one another. */
export const isTransform = (name: string): boolean => name === "transform" || isTransformShorthand(name);
