import type { Plan } from "@scrollreel/core/internal";
import { noteAnimatedProperties } from "../scroll/animated-layout.js";
import { guardWidth } from "./overflow/guard.js";
import { mayWiden, untravelledStyle } from "./overflow/travel.js";

/**
 * Keeps an element's animation from disturbing the page around it, until the returned function is called: measuring
 * must not take its changes for the page's, and its travel must not make the page scroll sideways.
 */
export function protectSurroundings(element: Element, plan: Plan): () => void {
  const forget = noteAnimatedProperties(element, plan.properties);
  // A story's page clips its own content.
  const needsGuard = mayWiden(plan) && !element.closest("[data-scrollreel~=page]");
  const unguard = needsGuard ? guardWidth(element, untravelledStyle(plan)) : undefined;
  return () => {
    forget();
    unguard?.();
  };
}
