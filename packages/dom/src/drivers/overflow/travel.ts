// What can carry an element past the side of the page.
import { memo, type Plan, type Track } from "@scrollreel/core/internal";

/** Properties that move or widen an element, with values that do not. */
const UNTRAVELLED: Readonly<Record<string, string>> = {
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  left: "auto",
  right: "auto",
  insetInlineStart: "auto",
  insetInlineEnd: "auto",
  marginLeft: "0",
  marginRight: "0",
  marginInlineStart: "0",
  marginInlineEnd: "0",
  width: "auto",
  letterSpacing: "normal",
};

const TRANSFORMS: readonly string[] = ["transform", "translate", "scale", "rotate"];
const ONLY_VERTICAL = /^(none|translateY\([^)]*\)|translate\(0(px)?,[^)]*\))$/;

const known = /* #__PURE__ */ new WeakMap<Plan, Record<string, string>>();

/** The properties through which a track may travel sideways. */
function travelOf({ property, moves, live, gaps }: Track): readonly string[] {
  // A pin may be placed at the edge.
  if (!moves) return property === "left" ? [property] : [];
  // The author's own transform may use the variable.
  if (property.startsWith("--")) return TRANSFORMS;
  const isVertical = (value: unknown): boolean => ONLY_VERTICAL.test(String(value));
  const staysInLine =
    property === "transform" && !live && gaps.every(({ from, to }) => isVertical(from) && isVertical(to));
  return staysInLine ? [] : [property];
}

/** A style that takes a plan's sideways travel off its element. It is empty if there is none. */
export function untravelledStyle(plan: Plan): Record<string, string> {
  return memo(known, plan, () => {
    const travelling = [...plan.tracks.values()].flat().flatMap(travelOf);
    return Object.fromEntries(Object.entries(UNTRAVELLED).filter(([property]) => travelling.includes(property)));
  });
}

export const mayWiden = (plan: Plan): boolean => Object.keys(untravelledStyle(plan)).length > 0;
