// What the other packages need of this one, beyond its public index. Users cannot import it.
export { TRANSFORM_FUNCTIONS } from "./animation/declarations.js";
export {
  keepEntrance,
  layersAt,
  planStyle,
  spread,
  valueAt,
  valueOfLayers,
  type Layer,
  type PhaseProgress,
} from "./animation/evaluate.js";
export { describeError, refuse } from "./animation/mistakes.js";
export { mix } from "./animation/mixing/mix.js";
export { lerp } from "./animation/mixing/numbers.js";
export { mixesNumberByNumber } from "./animation/mixing/like-css.js";
export { isNeutral } from "./animation/mixing/neutral.js";
export type { CssValue, MaybeAnimation } from "./animation/model.js";
export { createPlan, type PlanOptions, type Plan } from "./animation/plan.js";
export { endOfRelease, isReleasedAt } from "./animation/release.js";
export { standStill } from "./animation/still.js";
export { blendAt, writtenValue, type Blend, type Segment, type Track } from "./animation/track.js";
export { clamp } from "./clamp.js";
export { countUpTo } from "./count-up-to.js";
export { easeInOut } from "./easing/curves.js";
export type { EasingName } from "./easing/easing.js";
export { fail, reportOnce, warnOnce } from "./errors.js";
export { memo } from "./memo.js";
export { between, isPhaseName, phasesAt, phaseSpan, type Marks } from "./phases.js";
export { sameData } from "./same-data.js";
export { mapSource, toSource } from "./source.js";
export { easeFrames } from "./timeline/ease-frames.js";
