import { memo, type Plan, type Track } from "@scrollreel/core/internal";
import type { Painter } from "../frame.js";
import { guardWidth, UNTRAVELLED } from "./guard.js";

const ONLY_VERTICAL = /^(none|translateY\([^)]*\)|translate\(0(px)?,[^)]*\))$/;

const known = /* #__PURE__ */ new WeakMap<Plan, boolean>();

function travelsSideways({ property, moves, live, gaps }: Track): boolean {
  if (!moves || !Object.hasOwn(UNTRAVELLED, property)) return false;
  if (live || property !== "transform") return true;
  return gaps.some(({ from, to }) => !ONLY_VERTICAL.test(String(from)) || !ONLY_VERTICAL.test(String(to)));
}

export const mayWiden = (plan: Plan): boolean =>
  memo(known, plan, () => [...plan.tracks.values()].flat().some(travelsSideways));

/** Keeps an element that travels, turns or grows from making the page scroll sideways. */
export function overflowPainter(element: Element): Painter {
  let checked: Plan | undefined;
  let unguard: (() => void) | undefined;

  function stop(): void {
    unguard?.();
    unguard = undefined;
  }

  return {
    paint({ plan }) {
      if (plan === checked) return;
      checked = plan;
      // A story's page clips its own content.
      const needsGuard = mayWiden(plan) && !element.closest("[data-scrollreel~=page]");
      if (needsGuard) unguard ??= guardWidth(element);
      else stop();
    },
    stop,
  };
}
