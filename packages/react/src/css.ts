export { Animator, type AnimatorProps } from "./css/animator.js";
export { Scene, type SceneProps } from "./css/scene.js";
export { ScrollContainer, type ScrollContainerProps } from "./css/scroll-container.js";
export { ScrollPage, type ScrollPageProps } from "./css/scroll-page.js";
