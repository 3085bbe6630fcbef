// An animation that changes a scene's size would change the scene's progress, and so itself. Measuring has to know.
import { memo } from "@scrollreel/core/internal";
import { lineage } from "./ancestors.js";
import { oncePerPass } from "./pass.js";

/** How the names of the properties start that move no box. Both spellings are matched: `clip-path` and `clipPath`. */
const PAINT_ONLY = [
  "--",
  "backdrop",
  "background",
  "boxshadow",
  "clip",
  "fill",
  "filter",
  "mask",
  "offset",
  "opacity",
  "outline",
  "pathlength",
  "perspective",
  "pointerevents",
  "rotate",
  "scale",
  "stroke",
  "textshadow",
  "transform",
  "transition",
  "translate",
  "visibility",
  "willchange",
  "zindex",
];

/** These move the element itself, and nothing around it. */
const PLACING = /* #__PURE__ */ new Set(["position", "top", "right", "bottom", "left", "inset"]);

const answers = /* #__PURE__ */ new Map<string, boolean>();

export function affectsLayout(property: string): boolean {
  return memo(answers, property, () => !isPaintOnly(property));
}

function isPaintOnly(property: string): boolean {
  const name = property.toLowerCase().replace(/(\w)-/g, "$1");
  return name.endsWith("color") || name.endsWith("radius") || PAINT_ONLY.some((start) => name.startsWith(start));
}

const animated = /* #__PURE__ */ new Set<{ element: Element; resizes: boolean }>();

/** Tells measuring which properties of an element are animated, until the returned function is called. */
export function noteAnimatedProperties(element: Element, properties: readonly string[]): () => void {
  const moving = properties.filter(affectsLayout);
  const entry = { element, resizes: moving.some((property) => !PLACING.has(property)) };
  if (moving.length > 0) animated.add(entry);
  return () => {
    animated.delete(entry);
  };
}

/** Whether any animation can change the size of a box. */
export function someAnimationResizes(): boolean {
  return [...animated].some(({ resizes }) => resizes);
}

const unsteadyWithin = /* #__PURE__ */ oncePerPass(
  () => new Set([...animated].flatMap(({ element, resizes }) => (resizes ? lineage(element) : [element]))),
);

/** Whether an animation, its own or a descendant's, can change an element's box. */
export function hasAnimatedBox(element: Element): boolean {
  return unsteadyWithin(element.ownerDocument.documentElement).has(element);
}
