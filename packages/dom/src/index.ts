export { pageClock } from "./page-clock.js";
export type { CrossingCallbacks, ScrollDirection } from "./scroll/crossings.js";
export type { Offset, SceneOptions, ScrollOptions } from "./scroll/options.js";
export { animate, scrollScene, scrollStory, type ScrollScene, type ScrollStory } from "./scroll/public.js";
export type { StoryOptions } from "./scroll/story.js";
export * from "./sprite-exports.js";
export * from "./sequence-exports.js";
