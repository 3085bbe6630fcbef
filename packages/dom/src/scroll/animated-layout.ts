// An animation that changes a scene's size would change the scene's progress, and so itself. Measuring has to know.
import { memo } from "@scrollreel/core/internal";
import { inclusiveAncestors } from "../platform/ancestors.js";
import type { Cleanup } from "../platform/cleanup.js";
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

/** Whether animating a property can change the size of a box. */
export const affectsSize = (property: string): boolean => affectsLayout(property) && !PLACING.has(property);

/** The elements whose animations affect layout, each with how many of them do, and how many affect its size. */
const moving = /* #__PURE__ */ new Map<Element, number>();
const resizing = /* #__PURE__ */ new Map<Element, number>();

function count(counts: Map<Element, number>, element: Element, change: number): void {
  const total = (counts.get(element) ?? 0) + change;
  if (total > 0) counts.set(element, total);
  else counts.delete(element);
}

/** Tells measuring which properties of an element are animated. */
export function noteAnimatedProperties(element: Element, properties: readonly string[]): Cleanup | undefined {
  if (!properties.some(affectsLayout)) return undefined;
  function countAll(change: number): void {
    count(moving, element, change);
    if (properties.some(affectsSize)) count(resizing, element, change);
  }
  countAll(1);
  return () => countAll(-1);
}

const resizedAncestors = /* #__PURE__ */ oncePerPass(() => new Set([...resizing.keys()].flatMap(inclusiveAncestors)));

/** Whether an animation, its own or a descendant's, can change an element's box. */
export function hasAnimatedBox(element: Element): boolean {
  return moving.has(element) || resizedAncestors(element.ownerDocument.documentElement).has(element);
}

export const containsAnimatedLayout: (ancestor: Element) => boolean = /* #__PURE__ */ oncePerPass((ancestor) =>
  [...moving.keys()].some((element) => ancestor.contains(element)),
);
