// What the other packages need of this one, beyond its public index. Users cannot import it.
export { keyframesOf } from "./animation/keyframes.js";
export type { CssValue, MaybeAnimation } from "./animation/model.js";
export { createPlan, planStyle, spread, type Plan } from "./animation/plan.js";
export { stillPlan } from "./animation/still.js";
export { checkSheet } from "./atlas/check.js";
export { openFile } from "./atlas/file.js";
export { fieldAt } from "./atlas/formats/foreign.js";
export { parseReel } from "./atlas/reel/parse.js";
export { resolveUrl } from "./atlas/resolve-url.js";
export { clamp } from "./clamp.js";
export { easeInOut } from "./easing/curves.js";
export type { EasingName } from "./easing/easing.js";
export { fail, reportOnce, warnOnce } from "./errors.js";
export { memo } from "./memo.js";
export { between, phasesAt, phaseSpan, type Marks } from "./phases.js";
export { sameData } from "./same-data.js";
export { mapSource, toSource } from "./source.js";
export { easeFrames } from "./timeline/ease-frames.js";
