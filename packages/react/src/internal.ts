// What the other packages need of this one, beyond its public index. Users cannot import it.
export { DefaultStyles } from "./default-styles.js";
export { useElementRef } from "./lifecycle/element-ref.js";
export { useLatest } from "./lifecycle/latest.js";
export { useBrowserLayoutEffect } from "./lifecycle/layout-effect.js";
export { SceneContext } from "./scene/context.js";
export { useWaiting, WaitingContext } from "./scene/waiting.js";
