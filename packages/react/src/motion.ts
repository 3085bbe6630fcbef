export { useMotionProgress } from "./motion/use-motion-progress.js";
