// What the other packages need of this one, beyond its public index. Users cannot import it.
export { bind, type Binding } from "./drivers/binding.js";
export { cssName, type Styled } from "./drivers/css.js";
export { progressDrive, restingDrive, type Drive } from "./drivers/drive.js";
export type { Drawn } from "./drivers/inline.js";
export { firstFrame } from "./drivers/moment.js";
export { COMPOSITED } from "./drivers/native/effects.js";
export { mayWiden } from "./drivers/overflow/travel.js";
export { baseCircumstances, reportMistake } from "./drivers/planner.js";
export { pointerThreshold } from "./drivers/pointer-threshold.js";
export { adoptStyles } from "./platform/adopt-styles.js";
export { supportsVideoDecoder, supportsVideoFrameCallback } from "./platform/supports.js";
export { isolate, scheduleWrite, unschedule } from "./platform/frame-loop.js";
export { layered } from "./platform/layered.js";
export { listen } from "./platform/listen.js";
export { reducedMotion } from "./platform/media.js";
export { createResizeObserver, observeIntersection, observeSize } from "./platform/observers.js";
export { watchCrossings } from "./scroll/crossings.js";
export type { SceneGroup, Stops } from "./scroll/group.js";
export type { Layout, Placement } from "./scroll/layout.js";
export { isOffset, offsetToCss, wrongOffset } from "./scroll/offsets.js";
export { readPosition, scrollTo } from "./scroll/scroller.js";
export { afterUpdate, positionOf, tracked } from "./scroll/tracker.js";
export { followTrack } from "./scroll/tracks.js";
export type { View } from "./scroll/view.js";
export {
  reportStopsWithoutHold,
  reportWrongStops,
  warnOfHoldTrap,
  warnOfNoHold,
  warnOfNoWidth,
} from "./story/misuse.js";
export { createPageProgress, createScrollVelocity } from "./story/page-sources.js";
export { cueEntrance, SERVED_ATTRIBUTE, type Cue } from "./story/play/cue.js";
export { createEntrance, playedDrive } from "./story/play/entrance.js";
export { readPlay, type PlayOptions } from "./story/play/options.js";
export type { PageOptions } from "./story/public.js";
export { createScene, type Scene } from "./story/scene.js";
export { createSteps, type ActiveStep, type Steps } from "./story/steps.js";
export { createStory, type StoryControls } from "./story/story.js";
export type { SplitBy } from "./text/pieces.js";
export { splitText, type TextSplit } from "./text/split-text.js";
