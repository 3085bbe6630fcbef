export { pageClock } from "./platform/page-clock.js";
export type { CrossingCallbacks, ScrollDirection } from "./scroll/crossings.js";
export type { Offset, SceneOptions, ScrollOptions } from "./scroll/options.js";
export { refresh } from "./scroll/tracker.js";
export {
  pageProgress,
  scrollVelocity,
  type PageScrollOptions,
  type VelocityOptions,
  type VelocitySource,
} from "./story/page-sources.js";
export { animate, scrollScene, scrollStory, type ScrollScene, type ScrollStory } from "./story/public.js";
export type { StoryOptions } from "./story/story.js";
