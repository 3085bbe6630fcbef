// What the other packages need of this one, beyond its public index. Users cannot import it.
export { easedKeyframesOf } from "./animation/eased-keyframes.js";
export {
  keepEntrance,
  layersAt,
  planStyle,
  spread,
  valueAt,
  valueOfLayers,
  type Layer,
  type Moment,
} from "./animation/evaluate.js";
export { dropRepeats, keyframesOf, type ScrollKeyframe } from "./animation/keyframes.js";
export { describeError } from "./animation/mistakes.js";
export { mixesNumberByNumber } from "./animation/mixing/like-css.js";
export { isNeutral } from "./animation/mixing/neutral.js";
export type { CssValue, MaybeAnimation } from "./animation/model.js";
export { createPlan, type Circumstances, type Plan } from "./animation/plan.js";
export { endOfRest, restsAt } from "./animation/rest.js";
export { samplesOf } from "./animation/sampling.js";
export { standStill } from "./animation/still.js";
export { blendAt, writtenValue, type Blend, type Gap, type Track } from "./animation/track.js";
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
