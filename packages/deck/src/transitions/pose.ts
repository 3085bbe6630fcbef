import { interpolate } from "framer-motion";
import type { CustomTransition, Pose } from "./transition.js";

type Value = string | number;

/** Properties for which a bare number is pixels. */
const LENGTHS = /^(top|right|bottom|left|inset|width|height|margin|padding)|Radius$|Width$/;

/** framer-motion's transform shorthands, in the order that it applies them, with the unit of a bare number. */
const TRANSFORMS: Record<string, [name: string, unit: string]> = {
  transformPerspective: ["perspective", "px"],
  x: ["translateX", "px"],
  y: ["translateY", "px"],
  z: ["translateZ", "px"],
  scale: ["scale", ""],
  scaleX: ["scaleX", ""],
  scaleY: ["scaleY", ""],
  rotate: ["rotate", "deg"],
  rotateX: ["rotateX", "deg"],
  rotateY: ["rotateY", "deg"],
  skewX: ["skewX", "deg"],
  skewY: ["skewY", "deg"],
};

function restOf(property: string, away: Value, given: Value | undefined): Value {
  if (given !== undefined && (given !== 0 || typeof away === "number")) return given;
  if (property === "transformPerspective" || property === "transformOrigin") return away;
  if (given === undefined && /^(opacity|scale)/.test(property)) return 1;
  // Only values of one shape can be mixed: "100%" with "0%", "blur(8px)" with "blur(0px)".
  return typeof away === "number" ? 0 : away.replace(/(?<![\w#])-?[\d.]+/g, "0");
}

function toStyle(pose: Pose): Record<string, string> {
  const style: Record<string, string> = {};
  for (const [property, value] of Object.entries(pose)) {
    if (TRANSFORMS[property]) continue;
    if (property.startsWith("--")) style[property] = `${value}`;
    else {
      const name = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      style[name] = `${value}${typeof value === "number" && LENGTHS.test(property) ? "px" : ""}`;
    }
  }
  const transforms = Object.entries(TRANSFORMS).flatMap(([property, [name, unit]]) => {
    const value = pose[property];
    return value === undefined ? [] : `${name}(${value}${typeof value === "number" ? unit : ""})`;
  });
  if (transforms.length) style.transform = transforms.join(" ");
  return style;
}

/** The CSS of a slide as a function of its offset: `initial` at -1, at rest at 0, `exit` at 1. */
export function poseStyles({
  initial,
  animate = {},
  exit,
}: CustomTransition): (offset: number) => Record<string, string> {
  const [before, after] = [initial, exit].map((pose = {}) =>
    Object.entries(pose).map(([property, away]) => {
      const rest = restOf(property, away, animate[property]);
      // Unclamped, so that a spring can overshoot.
      const mix = rest === away ? () => away : interpolate<Value>([0, 1], [rest, away], { clamp: false });
      return [property, mix] as const;
    }),
  );
  return (offset) => {
    const moving = offset ? (offset < 0 ? before : after)! : [];
    return toStyle({ ...animate, ...Object.fromEntries(moving.map(([name, mix]) => [name, mix(Math.abs(offset))])) });
  };
}
