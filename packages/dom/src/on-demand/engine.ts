// What the modules that load on demand use of the rest. They all come through this one file, because esbuild makes a
// chunk for each combination of importers. To see it, import these directly and run `npm run bench -- engine --only size`.
export { holdAttribute } from "../drivers/attributes.js";
export { opacityAt } from "../drivers/binding.js";
export { clampedText, cssName, cssText, keyframeName, longhandsOf } from "../drivers/css.js";
export { counterScroll } from "../drivers/pins.js";
export type { PlaySettings } from "../drivers/play-options.js";
export type { Mixer } from "../drivers/resolve.js";
export type { OverflowGuard } from "../drivers/travel.js";
export { constantBlend, holdBlend, type NativeEffects } from "../drivers/writer.js";
export {
  CAPTURE,
  isLenisScrolling,
  onReaderInput,
  placeInHold,
  type Pager,
  type PageTarget,
} from "../navigation/move.js";
export { revealing, type RevealStep } from "../navigation/targets.js";
export { inclusiveAncestors, isDisplayed, isHtml, parentOf, windowOf } from "../platform/ancestors.js";
export { combine, type Cleanup } from "../platform/cleanup.js";
export { afterWrites, scheduleRead, unschedule } from "../platform/frame-loop.js";
export { listen } from "../platform/listen.js";
export { createResizeObserver } from "../platform/observers.js";
export { supportsStyle } from "../platform/supports.js";
export { affectsLayout, hasAnimatedBox } from "../scroll/animated-layout.js";
export { ancestryOf, edgesOf, pixelsOf, paintedSpan, spanOf, type Edge, type Span } from "../scroll/boxes.js";
export { allowsScrolling, findScroller, overflowOf } from "../scroll/find-scroller.js";
export { measuredMembers, type GroupState, type MeasuredMember, type SceneGroup } from "../scroll/group.js";
export { stateAt, type Layout } from "../scroll/layout.js";
export { leadingInset, trackAround } from "../scroll/measure.js";
export { isOffset, toPixels, type Offset } from "../scroll/options.js";
export { measurePass, override } from "../scroll/pass.js";
export { isViewport, maxScroll, readOffsets, readPosition, scrollTo, type Point } from "../scroll/scroller.js";
export {
  driftSince,
  measureNow,
  positionOf,
  sceneAround,
  scrollersInUse,
  type LayoutWatch,
  type Measurement,
} from "../scroll/tracker.js";
export type { Sight, WatchIntersection } from "../story/entrance.js";
export type { Snap, Snapper } from "../story/story.js";
