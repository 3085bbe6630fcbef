import type { View } from "../scroll/view.js";

/** For each animated element, how opaque it would be in a view of its scene. */
export const opacityAt: WeakMap<Element, (view: View) => number> = /* #__PURE__ */ new WeakMap();
