import { isPageRoot, parentOf } from "./ancestors.js";
import { oncePerPass } from "./pass.js";

/** What an element's own style and its ancestors' do to its place on screen. */
export interface Ancestry {
  /** The product of every CSS `zoom`. */
  zoom: number;
  /** The outermost that has a transform. */
  transformed?: Element;
  /** The innermost that is fixed. A fixed body is a scroll lock, and does not count. */
  fixed?: Element;
}

const TRANSFORMS = ["transform", "translate", "scale", "rotate", "offset-path"];

export function hasTransform(style: CSSStyleDeclaration): boolean {
  return TRANSFORMS.some((property) => (style.getPropertyValue(property) || "none") !== "none");
}

export const ancestryOf: (element: Element) => Ancestry = /* #__PURE__ */ oncePerPass((element) => {
  const parent = parentOf(element);
  const outer: Ancestry = parent ? ancestryOf(parent) : { zoom: 1 };
  const style = getComputedStyle(element);
  return {
    zoom: outer.zoom * (parseFloat(style.zoom) || 1),
    transformed: outer.transformed ?? (hasTransform(style) ? element : undefined),
    fixed: style.position === "fixed" && !isPageRoot(element) ? element : outer.fixed,
  };
});
