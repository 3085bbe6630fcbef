import type { ValueAnimationTransition } from "framer-motion";
import { fail } from "@scrollreel/core/internal";

/** CSS properties in camel case, and framer-motion's `x`, `y`, `scale`, `rotate` and their like. */
export type Pose = Readonly<Record<string, string | number>>;

/** Going back plays it in reverse: a slide returns from `exit`, and leaves to `initial`. */
export interface CustomTransition {
  /** Where a slide comes from. */
  initial?: Pose;
  /** The values that match its own look, which it arrives at and leaves from. Default: 1 for `opacity` and `scale`, and 0 for the numbers in anything else. */
  animate?: Pose;
  /** Where it goes. */
  exit?: Pose;
  /** framer-motion's timing: `duration` in seconds and `ease`, or a spring. Default: 0.5 s, eased. */
  transition?: ValueAnimationTransition<number>;
}

export type SlideTransition = "fade" | "slide" | "none" | CustomTransition;

// Added together, two half-faded slides keep the full strength of what they have in common.
const faded = { opacity: 0, mixBlendMode: "plus-lighter" };
export const FADE: CustomTransition = { initial: faded, exit: faded };

export function resolveTransition(transition: SlideTransition, rightToLeft: boolean): CustomTransition | undefined {
  if (transition === "fade") return FADE;
  if (transition === "none") return undefined;
  if (transition !== "slide") return transition;
  return { initial: { x: rightToLeft ? "-100%" : "100%" }, exit: { x: rightToLeft ? "100%" : "-100%" } };
}

export function checkTransition(transition: SlideTransition | undefined): void {
  if (transition === undefined || transition === "fade" || transition === "slide" || transition === "none") return;
  if (!transition || typeof transition !== "object") {
    fail(`unknown transition "${transition}". Use "fade", "slide", "none" or { initial, exit }.`);
  }
  for (const name of ["initial", "animate", "exit"] as const) {
    for (const [property, value] of Object.entries(transition[name] ?? {})) {
      if (typeof value === "string" || Number.isFinite(value)) continue;
      fail(`a transition's ${name}.${property} is not one number or string. Give timing in its \`transition\`.`);
    }
  }
}
