// What the other packages need of this one, beyond its public index. Users cannot import it.
export { bind, planAnimation, type Binding, type Planned } from "./drivers/binding.js";
export { cssName, cssText } from "./drivers/css.js";
export type { PlayOptions } from "./drivers/play-options.js";
export type { ProgressSource, SceneSource } from "./drivers/progress-source.js";
export { initialStyleOf } from "./drivers/resolve.js";
export type { InitialStyle } from "./drivers/writer.js";
export { moveTo, placeInHold, type Destination, type Move } from "./navigation/move.js";
export { combine, type Cleanup } from "./platform/cleanup.js";
export { isolate, scheduleWrite, unschedule } from "./platform/frame-loop.js";
export { listen } from "./platform/listen.js";
export { reducedMotion } from "./platform/media.js";
export { createResizeObserver, observeIntersection, observeSize } from "./platform/observers.js";
export { adoptStyles, hostLayerOf, layered } from "./platform/styles.js";
export { supportsVideoDecoder, supportsVideoFrameCallback, supportsWebAnimations } from "./platform/supports.js";
export { watchCrossings } from "./scroll/crossings.js";
export type { SceneGroup, Stops } from "./scroll/group.js";
export type { Layout, SceneState } from "./scroll/layout.js";
export type { Placement } from "./scroll/measure.js";
export { isOffset, offsetToCss, wrongOffset } from "./scroll/options.js";
export { onUpdate, positionOf } from "./scroll/tracker.js";
export { followTrack } from "./scroll/tracks.js";
export { createAnimator, playSettings, type Animator, type AnimatorSettings } from "./story/animator.js";
export {
  reportStopsWithoutHold,
  reportWrongStops,
  warnOfCollapsedPage,
  warnOfHoldTrap,
  warnOfNoHold,
  warnOfNoWidth,
} from "./story/misuse.js";
export { createPageProgress, createScrollVelocity } from "./story/page-sources.js";
export type { PageOptions } from "./story/public.js";
export { createScene, type Scene } from "./story/scene.js";
export { createSteps, type ActiveStep, type Steps } from "./story/steps.js";
export { createStory, skipWhileDistant, type StoryControls } from "./story/story.js";
export { animationRules, type CssProgress } from "./stylesheet/animation-rules.js";
export { ENTRANCE_ATTRIBUTE, playedAnimation, servedRules, type ServedRules } from "./stylesheet/entrance.js";
export { plainStyles } from "./stylesheet/plain-styles.js";
export { SCENE, sceneStyles, TOP_INSET } from "./stylesheet/scene-styles.js";
export { sidewaysStyles, SNAP, snapStyles } from "./stylesheet/scriptless-story.js";
export { storyStyles } from "./stylesheet/story-styles.js";
export { nameFor, valueText } from "./stylesheet/text.js";
export type { SplitBy } from "./text/pieces.js";
export {
  ANCHOR_TAG,
  COPY_TAG,
  createWordSplitter,
  GLYPHS_TAG,
  INK_TAG,
  RUN_TAG,
  servedTextRules,
  TURN_VARIABLE,
  WORD_TAG,
  type ServedWord,
} from "./text/served.js";
export type { SplitShape } from "./text/overlay.js";
export { splitText } from "./text/split-text.js";
