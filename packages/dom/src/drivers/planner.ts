// Keeps an animation's plan in step with the media: the queries of `when`, reduced motion and print.
import type { Source } from "@scrollreel/core";
import {
  createPlan,
  memo,
  reportOnce,
  type Circumstances,
  type MaybeAnimation,
  type Plan,
} from "@scrollreel/core/internal";
import { mediaSource, printing, reducedMotion } from "../platform/media.js";

export interface PlanRequest {
  animation: MaybeAnimation;
  /** Properties that the author has set, and that win. */
  omit: readonly string[];
  /** Whether it stays as it is on paper. */
  still: boolean;
}

export interface Planner {
  plan(request: PlanRequest): Plan;
  stop(): void;
}

/** CSS gives these their own `x` and `y`. */
const SVG_BOXES: readonly string[] = ["rect", "image", "svg", "use", "foreignObject"];
/** Even at rest these may hide content, or lay it over other content. */
const UNFIT_FOR_PAPER: readonly string[] = ["opacity", "filter", "clipPath", "transform", "position"];

const queries = /* #__PURE__ */ new Map<string, Source<boolean>>();

const querySource = (query: string): Source<boolean> => memo(queries, query, () => mediaSource(query));

/** What a plan depends on that a server knows too. */
export function baseCircumstances(tag: unknown, omit: readonly string[]): Circumstances {
  return { omit, svgBox: typeof tag === "string" && SVG_BOXES.includes(tag) };
}

export function reportMistake({ mistake }: Plan): void {
  if (process.env.NODE_ENV !== "production" && mistake) reportOnce(mistake);
}

/** `changed` is called when the last plan no longer holds. */
export function createPlanner(element: Element, changed: () => void): Planner {
  const subscriptions = new Map<Source<boolean>, () => void>();

  function read(source: Source<boolean>): boolean {
    memo(subscriptions, source, () => source.subscribe(changed));
    return source.get();
  }

  return {
    plan({ animation, omit, still }) {
      const base = baseCircumstances(element.localName, omit);
      const plain = createPlan(animation, base);
      reportMistake(plain);
      const matching = plain.outline.queries.filter((query) => read(querySource(query)));
      if (!still && read(printing)) {
        return createPlan(animation, { ...base, matching, still: "all", omit: [...omit, ...UNFIT_FOR_PAPER] });
      }
      if (read(reducedMotion)) return createPlan(animation, { ...base, matching, still: "motion" });
      return matching.length > 0 ? createPlan(animation, { ...base, matching }) : plain;
    },
    stop() {
      for (const unsubscribe of subscriptions.values()) unsubscribe();
    },
  };
}
