import type { Plan } from "@scrollreel/core/internal";
import { noteAnimatedProperties } from "../scroll/animated-layout.js";
import type { Painter } from "./frame.js";

/** Tells measuring which properties are animated, so that it does not take our own changes for the page's. */
export function layoutPainter(element: Element): Painter {
  let noted: { plan: Plan; forget(): void } | undefined;
  return {
    paint({ plan }) {
      if (plan === noted?.plan) return;
      noted?.forget();
      noted = { plan, forget: noteAnimatedProperties(element, [...plan.tracks.keys()]) };
    },
    stop: () => noted?.forget(),
  };
}
