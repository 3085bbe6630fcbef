export { batch } from "#core/animation/batch.js";
export type { Animation, Phase, Style } from "#core/animation/model.js";
export { precompute } from "#core/animation/precompute.js";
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
} from "#core/animation/presets.js";
export { retime } from "#core/animation/retime.js";
export { stagger } from "#core/animation/stagger.js";
export type { Atlas } from "#core/atlas/model.js";
export type { Easing } from "#core/easing/easing.js";
export type { PhaseName } from "#core/phases.js";
export type { Source } from "#core/source.js";
export { defineAssets, type Assets } from "#dom/assets/define-assets.js";
export { loadAssets } from "#dom/assets/load-assets.js";
export type { SpriteSource } from "#dom/assets/sprite-source.js";
export type { PlayerState } from "#dom/player/types.js";
export type { ScrollDirection } from "#dom/scroll/crossings.js";
export type { Offset } from "#dom/scroll/options.js";
export type { ActiveStep } from "#dom/scroll/steps.js";
export type { SequenceFit } from "#dom/sequence/display-size.js";
export type { SequenceMetadata, SequenceStats } from "#dom/sequence/options.js";
export type { SequenceControls } from "#dom/sequence/sequence.js";
export { Animator, type AnimatorProps } from "./animator/animator.js";
export { useAnimator } from "./animator/use-animator.js";
export type { FrameOptions, PresentationControls, PresentationOptions } from "./presentation/types.js";
export { usePresentation } from "./presentation/use-presentation.js";
export { useClock, type ClockOptions, type ClockSource } from "./progress/use-clock.js";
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
