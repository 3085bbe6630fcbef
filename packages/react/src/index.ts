export {
  batch,
  Blur,
  chain,
  Draw,
  essential,
  Fade,
  FadeIn,
  FadeOut,
  Move,
  MoveIn,
  MoveOut,
  Parallax,
  precompute,
  retime,
  Reveal,
  Rotate,
  stagger,
  Sticky,
  StickyIn,
  StickyOut,
  when,
  Zoom,
  ZoomIn,
  ZoomOut,
  type Animation,
  type Easing,
  type Phase,
  type PhaseName,
  type Source,
  type Style,
} from "@scrollreel/core";
export type { Atlas } from "@scrollreel/atlas";
export {
  defineAssets,
  loadAssets,
  type Assets,
  type PlayerState,
  type SequenceControls,
  type SequenceFit,
  type SequenceMetadata,
  type SequenceStats,
  type SpriteSource,
} from "@scrollreel/media";
export { refresh, type Offset, type ScrollDirection, type VelocitySource } from "@scrollreel/dom";
export type { ActiveStep, PlayOptions } from "@scrollreel/dom/internal";
export { Animator, type AnimatorProps } from "./animator/animator.js";
export { useAnimator } from "./animator/use-animator.js";
export type { FrameOptions, PresentationControls, PresentationOptions } from "./presentation/types.js";
export { usePresentation } from "./presentation/use-presentation.js";
export { useClock, type ClockOptions, type ClockSource } from "./progress/use-clock.js";
export { usePageProgress, useScrollVelocity } from "./progress/use-page-sources.js";
export { useProgressValue } from "./progress/use-progress-value.js";
export { useProgress } from "./progress/use-progress.js";
export type { Progress } from "./scene/progress-prop.js";
export { Scene, type SceneProps } from "./scene/scene.js";
export { ImageSequence, type ImageSequenceElement, type ImageSequenceProps } from "./sequence/image-sequence.js";
export type { SpriteControls, SpriteElement } from "./sprite/controls.js";
export type { SpriteProps } from "./sprite/props.js";
export { Sprite } from "./sprite/sprite.js";
export { useAssets, type AssetsState } from "./sprite/use-assets.js";
export { ScrollStep, type ScrollStepProps } from "./steps/scroll-step.js";
export { ScrollSteps, type ScrollStepsProps } from "./steps/scroll-steps.js";
export { useActiveStep } from "./steps/use-active-step.js";
export { ScrollContainer, type ScrollContainerElement, type ScrollContainerProps } from "./story/scroll-container.js";
export { ScrollPage, type ScrollPageProps } from "./story/scroll-page.js";
export { ScrollTrack, type ScrollTrackProps } from "./story/scroll-track.js";
export { SplitText, type SplitTextProps } from "./text/split-text.js";
