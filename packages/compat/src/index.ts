export { SequenceAnimator, type SequenceAnimatorProps } from "./animators/sequence-animator.js";
export { SpriteAnimator, type SpriteAnimatorProps } from "./animators/sprite-animator.js";
export { ReactFramageElement, ReactFramageSliceElement } from "./framage/elements.js";
export { Framage, Framage as default } from "./framage/framage.js";
export type { FramageAnimation, FramageNineslice, FramageProps, FramageView } from "./framage/types.js";
export { useFramageAnimation } from "./framage/use-framage-animation.js";
export { useFramageImage } from "./framage/use-framage-image.js";
