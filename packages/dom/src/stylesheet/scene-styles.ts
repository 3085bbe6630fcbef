// The rules that make an element a scene, with no script.
//
// A scene tells its Animators where it is through a custom property, which they read with a style query. So a distant
// scene has no animations at all, and yet, unlike with `content-visibility`, nothing fixed within it is captured.

/** Marks a scene. Its value is "page", or the axis of any other scene. */
export const SCENE = "data-scrollreel-scene";

export type SceneState = "far" | "entering" | "entered";

export const inState = (state: SceneState): string => `style(--scrollreel-state:${state})`;

/** In a wrapper that clips but does not scroll, a view timeline is frozen. A scroll timeline tells, by not running. */
export const whereItScrolls = (css: string): string => `@container not style(--scrollreel-scrolls:no){${css}}`;

/** An Animator in no scene follows its own trip through the viewport. */
export const TIMELINE = "var(--scrollreel-timeline,view(y 0px))";

/** How much of the viewport's top a fixed header covers. */
export const TOP_INSET = "--scrollreel-top-inset";

export const SIDEWAYS: string = `view-timeline-axis:x;--scrollreel-scroller:scroll(x);${TOP_INSET}:0px`;

export const withViewTimelines = (css: string): string =>
  `@supports (animation-timeline:view()) and (animation-range:entry){@media screen{${css}}}`;

const states =
  // Being far is an animation too. If the author's own `animation` replaces ours, the state is unset, and all still runs.
  "@keyframes scrollreel-far{from,to{--scrollreel-state:far;--scrollreel-scrolls:no}}" +
  "@keyframes scrollreel-scrolls{from,to{--scrollreel-scrolls:yes}}" +
  "@keyframes scrollreel-near{from{--scrollreel-state:entering}entry 99.98%,to{--scrollreel-state:entered}}" +
  `[${SCENE}]{--scrollreel-state:initial;--scrollreel-scrolls:initial;` +
  "animation:scrollreel-far 0s both,scrollreel-scrolls both,scrollreel-near step-end;" +
  "animation-timeline:auto,var(--scrollreel-scroller),--scrollreel;" +
  // The second is over before the scroll begins, so that it costs nothing on each frame.
  "animation-range:normal,-2px -1px,cover -50vh cover calc(100% + 50vh)}";

export const sceneStyles: string = withViewTimelines(
  `[${SCENE}]{view-timeline:--scrollreel y;view-timeline-inset:0;${TOP_INSET}:0px;--scrollreel-timeline:--scrollreel;--scrollreel-scroller:scroll(y)}` +
    `[${SCENE}=x]{${SIDEWAYS}}` +
    // A hold of no length has not begun while its page is at rest, so the timeline runs a hair behind.
    `[${SCENE}=page]{view-timeline-inset:calc(var(--scrollreel-inset,0px) - .07px) .07px;` +
    `${TOP_INSET}:var(--scrollreel-inset,0px)}` +
    states,
);
