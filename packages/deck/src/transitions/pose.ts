import { interpolate } from "framer-motion";
import type { CustomTransition, Pose } from "./transition.js";

type Value = string | number;

/** A bare number is pixels in a property that has one of these words in its name. */
const LENGTH_WORDS = /* #__PURE__ */ new Set([
  "top",
  "right",
  "bottom",
  "left",
  "inset",
  "width",
  "height",
  "margin",
  "padding",
  "radius",
]);

/** framer-motion's transform shorthands, in the order that it applies them, with the unit of a bare number. */
const TRANSFORMS: Record<string, { name: string; unit: string }> = {
  transformPerspective: { name: "perspective", unit: "px" },
  x: { name: "translateX", unit: "px" },
  y: { name: "translateY", unit: "px" },
  z: { name: "translateZ", unit: "px" },
  scale: { name: "scale", unit: "" },
  scaleX: { name: "scaleX", unit: "" },
  scaleY: { name: "scaleY", unit: "" },
  rotate: { name: "rotate", unit: "deg" },
  rotateX: { name: "rotateX", unit: "deg" },
  rotateY: { name: "rotateY", unit: "deg" },
  skewX: { name: "skewX", unit: "deg" },
  skewY: { name: "skewY", unit: "deg" },
};

const RESTS_AT_ONE = /* #__PURE__ */ new Set(["opacity", "scale", "scaleX", "scaleY", "scaleZ"]);
const NEVER_MOVES = /* #__PURE__ */ new Set(["transformPerspective", "transformOrigin"]);

/** A number that is not part of a name or a hex colour. */
const NUMBER = /(?<![\w#])-?[\d.]+/g;

function restOf(property: string, away: Value, given: Value | undefined): Value {
  const isBareZero = given === 0 && typeof away === "string";
  if (given !== undefined && !isBareZero) return given;
  if (NEVER_MOVES.has(property)) return away;
  if (given === undefined && RESTS_AT_ONE.has(property)) return 1;
  // Only values of one shape can be mixed: "100%" with "0%", "blur(8px)" with "blur(0px)".
  return typeof away === "number" ? 0 : away.replace(NUMBER, "0");
}

function isLength(cssName: string): boolean {
  return cssName !== "line-height" && cssName.split("-").some((word) => LENGTH_WORDS.has(word));
}

function withUnit(value: Value, unit: string): string {
  return typeof value === "number" ? `${value}${unit}` : value;
}

function toStyle(pose: Pose): Record<string, string> {
  const style: Record<string, string> = {};
  for (const [property, value] of Object.entries(pose)) {
    if (property.startsWith("--")) {
      style[property] = String(value);
    } else if (!(property in TRANSFORMS)) {
      const name = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      style[name] = withUnit(value, isLength(name) ? "px" : "");
    }
  }
  const transforms = Object.entries(TRANSFORMS).flatMap(([property, { name, unit }]) => {
    const value = pose[property];
    return value === undefined ? [] : `${name}(${withUnit(value, unit)})`;
  });
  if (transforms.length > 0) style.transform = transforms.join(" ");
  return style;
}

/** The values on the way from rest, at 0, to a pose, at 1. */
function mixTowards(pose: Pose, atRest: Pose): (distance: number) => Pose {
  const mixers = Object.entries(pose).map(([property, away]) => {
    const rest = restOf(property, away, atRest[property]);
    // Unclamped, so that a spring can overshoot.
    const mix = rest === away ? () => away : interpolate<Value>([0, 1], [rest, away], { clamp: false });
    return { property, mix };
  });
  return (distance) => Object.fromEntries(mixers.map(({ property, mix }) => [property, mix(distance)]));
}

/** The CSS of a slide as a function of its offset: `initial` at -1, at rest at 0, `exit` at 1. */
export function poseStyles(transition: CustomTransition): (offset: number) => Record<string, string> {
  const { initial = {}, animate = {}, exit = {} } = transition;
  const arriving = mixTowards(initial, animate);
  const leaving = mixTowards(exit, animate);
  return (offset) => {
    if (offset === 0) return toStyle(animate);
    return toStyle({ ...animate, ...(offset < 0 ? arriving(-offset) : leaving(offset)) });
  };
}
