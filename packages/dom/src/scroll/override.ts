// An animation overrides a style for the length of a reading: it changes no attribute and starts no transition.
import { supportsWebAnimations } from "../platform/supports.js";
import { isHtml, parentOf } from "./ancestors.js";
import { hasTransform } from "./ancestry.js";
import { startPass } from "./pass.js";

const UNSTUCK = { top: "auto", right: "auto", bottom: "auto", left: "auto" };
const UNMOVED = { transform: "none", translate: "none", scale: "none", rotate: "none", offsetPath: "none" };

/** Gives an element a style until the result is cancelled, which must be before the next paint. */
export function override(element: Element, style: Keyframe): Animation {
  return element.animate([style, style], { fill: "both" });
}

function restingStyle(element: Element): Keyframe | undefined {
  const style = getComputedStyle(element);
  if (style.position === "sticky") return UNSTUCK;
  // HTML elements have offsets that ignore transforms. SVG has none, and there the attribute is part of the drawing.
  const moved = !isHtml(element) && !element.hasAttribute("transform") && hasTransform(style);
  return moved ? UNMOVED : undefined;
}

/** Runs one pass of measuring, with these elements and their ancestors put back where layout has them. */
export function inLayoutPlaces<Result>(elements: Iterable<Element>, read: () => Result): Result {
  const resting = new Map<Element, Keyframe | undefined>();
  for (const element of elements) {
    for (let at: Element | undefined = element; at && !resting.has(at); at = parentOf(at))
      resting.set(at, supportsWebAnimations(at) ? restingStyle(at) : undefined);
  }
  const overrides: Animation[] = [];
  for (const [element, style] of resting) if (style) overrides.push(override(element, style));
  startPass();
  try {
    return read();
  } finally {
    for (const animation of overrides) animation.cancel();
  }
}
