import { mix, TRANSFORM_FUNCTIONS } from "@scrollreel/core/internal";
import { cssName, cssText } from "@scrollreel/dom/internal";
import type { CustomTransition, Pose } from "./transition.js";

type Value = string | number;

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

function toStyle(pose: Pose): Record<string, string> {
  const style: Record<string, string> = {};
  for (const [property, value] of Object.entries(pose)) {
    if (!(property in TRANSFORM_FUNCTIONS)) style[cssName(property)] = cssText(property, value);
  }
  const transforms = Object.entries(TRANSFORM_FUNCTIONS).flatMap(([property, spell]) => {
    const value = pose[property];
    return value === undefined ? [] : spell(value);
  });
  if (transforms.length > 0) style.transform = transforms.join(" ");
  return style;
}

const HIDING_VALUES: Readonly<Record<string, Value>> = { visibility: "hidden", display: "none" };

/** What cannot be mixed shows for as long as the slide is away from rest. As in CSS, though, it hides only at the end. */
function jump(property: string, rest: Value, away: Value): (distance: number) => Value {
  const hides = away === HIDING_VALUES[property];
  return (distance) => (hides && distance < 1 ? rest : away);
}

/** The values on the way from rest, at 0, to a pose, at 1. A spring may overshoot either. */
function mixTowards(pose: Pose, atRest: Pose): (distance: number) => Pose {
  const mixers = Object.entries(pose).map(([property, away]) => {
    const rest = restOf(property, away, atRest[property]);
    return { property, at: mix(property, rest, away) ?? jump(property, rest, away) };
  });
  return (distance) => Object.fromEntries(mixers.map(({ property, at }) => [property, at(distance)]));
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
