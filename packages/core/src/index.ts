export { batch } from "./animation/batch.js";
export { chain } from "./animation/chain.js";
export { essential, when } from "./animation/conditions.js";
export type { Animation, Phase, Style } from "./animation/model.js";
export { precompute } from "./animation/precompute.js";
export {
  Blur,
  Draw,
  Fade,
  FadeIn,
  FadeOut,
  Move,
  MoveIn,
  MoveOut,
  Parallax,
  Reveal,
  Rotate,
  Sticky,
  StickyIn,
  StickyOut,
  Zoom,
  ZoomIn,
  ZoomOut,
} from "./animation/presets.js";
export { retime } from "./animation/retime.js";
export { stagger } from "./animation/stagger.js";
export { styleAt } from "./animation/style-at.js";
export { cubicBezier, steps } from "./easing/css.js";
export { linear, type EasingFunction } from "./easing/curves.js";
export { resolveEasing, type Easing } from "./easing/easing.js";
export {
  easeInSine,
  easeOutSine,
  easeInOutSine,
  easeInQuad,
  easeOutQuad,
  easeInOutQuad,
  easeInCubic,
  easeOutCubic,
  easeInOutCubic,
  easeInQuart,
  easeOutQuart,
  easeInOutQuart,
  easeInQuint,
  easeOutQuint,
  easeInOutQuint,
  easeInExpo,
  easeOutExpo,
  easeInOutExpo,
  easeInCirc,
  easeOutCirc,
  easeInOutCirc,
  easeInBack,
  easeOutBack,
  easeInOutBack,
  easeInElastic,
  easeOutElastic,
  easeInOutElastic,
  easeInBounce,
  easeOutBounce,
  easeInOutBounce,
} from "./easing/penner.js";
export type { PhaseName, Phases } from "./phases.js";
export type { Clock, Ticker } from "./playback/clock.js";
export { createPlayback } from "./playback/playback.js";
export type { Playback, PlaybackOptions, PlaybackState } from "./playback/types.js";
export type { ProgressInput, Source } from "./source.js";
export { createTimeline, type Direction, type Timeline, type TimelineOptions } from "./timeline/timeline.js";
