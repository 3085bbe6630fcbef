// A pass of measuring. Scenes are measured together, so what they share is read only once: most have the same ancestors.
import { isHtml, parentOf } from "../platform/ancestors.js";
import { supportsWebAnimations } from "../platform/supports.js";

const TRANSFORMS: readonly string[] = ["transform", "translate", "scale", "rotate", "offset-path"];
const UNSTUCK = { top: "auto", right: "auto", bottom: "auto", left: "auto" };
export const UNMOVED: Keyframe = {
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  offsetPath: "none",
};

let pass = 0;

/** A reader that remembers its answer for each element until the next pass. */
export function oncePerPass<Value>(read: (element: Element) => Value): (element: Element) => Value {
  const answers = new WeakMap<Element, { pass: number; value: Value }>();
  return (element) => {
    const known = answers.get(element);
    if (known?.pass === pass) return known.value;
    const value = read(element);
    answers.set(element, { pass, value });
    return value;
  };
}

export function hasTransform(style: CSSStyleDeclaration): boolean {
  return TRANSFORMS.some((property) => (style.getPropertyValue(property) || "none") !== "none");
}

/** Gives an element a style until the result is cancelled. It changes no attribute, and starts no transition. */
export function override(element: Element, style: Keyframe): Animation {
  return element.animate([style, style], { fill: "both" });
}

/** The style that puts an element back where layout has it, if measuring cannot work that out. */
function layoutStyleOf(element: Element): Keyframe | undefined {
  if (!supportsWebAnimations(element)) return undefined;
  const style = getComputedStyle(element);
  if (style.position === "sticky") return UNSTUCK;
  // HTML elements have offsets that ignore transforms. SVG has none, and there the attribute is part of the drawing.
  const moved = !isHtml(element) && !element.hasAttribute("transform") && hasTransform(style);
  return moved ? UNMOVED : undefined;
}

/** Runs one pass, with these elements and their ancestors put back where layout has them. */
export function measurePass<Result>(elements: Iterable<Element>, read: () => Result): Result {
  const styles = new Map<Element, Keyframe | undefined>();
  for (const element of elements) {
    for (let at: Element | undefined = element; at && !styles.has(at); at = parentOf(at)) {
      styles.set(at, layoutStyleOf(at));
    }
  }
  const overrides: Animation[] = [];
  for (const [element, style] of styles) if (style) overrides.push(override(element, style));
  pass++;
  try {
    return read();
  } finally {
    for (const animation of overrides) animation.cancel();
  }
}
