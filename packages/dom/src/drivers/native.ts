import { keyframesOf } from "#core/animation/keyframes.js";
import type { CssValue } from "#core/animation/model.js";
import type { Plan } from "#core/animation/plan.js";
import type { Layout } from "../scroll/layout.js";
import { cssText } from "./css.js";

/** Values of any properties at scroll positions, in rising order. */
export interface Effect {
  frames: [position: number, property: string, value: CssValue][];
  fill: FillMode;
}

/** The effects that a browser can run for a plan, and the properties that are left to script. */
export interface Split {
  effects: Effect[];
  scripted: string[];
}

const COMPOSITED = /^(opacity|transform|translate|scale|rotate|filter)$/;
const timelines = /* #__PURE__ */ new WeakMap<Element, Record<string, AnimationTimeline>>();
const splits = /* #__PURE__ */ new WeakMap<Layout, WeakMap<Plan, Split>>();

function split(plan: Plan, layout: Layout): Split {
  const effects: Record<string, Effect> = {};
  const scripted = Object.keys(plan.tracks).filter((property) => {
    const tracks = plan.tracks[property]!;
    // Custom properties have no type to mix by, and a pin's place depends on its scroller.
    const special = /^([^a-z]|offset$)/.test(property) || (plan.tracks.position && /^(left|top)$/.test(property));
    if (special || tracks.some((track) => track.live) || !tracks.some((track) => track.gaps)) return true;
    const all = keyframesOf(plan, property, layout.marks);
    // A browser mixes these in another space than script does.
    if (/color-mix|matrix/.test(`${all}`)) return true;
    // Where only `in` or only `out` sets a property, the effect stops at the handover and leaves it absent.
    const fill = all[0]![1] === undefined ? "forwards" : all.at(-1)![1] === undefined ? "backwards" : "both";
    // One effect is cheaper than several, but a single main-thread property would keep the rest off the compositor.
    const { frames } = (effects[fill + COMPOSITED.test(property)] ??= { frames: [], fill });
    for (const [position, value] of all) if (value !== undefined) frames.push([position, property, value]);
    frames.sort((a, b) => a[0] - b[0]);
  });
  return { effects: Object.values(effects), scripted };
}

export function splitPlan(plan: Plan, layout: Layout): Split {
  const known = splits.get(layout) ?? new WeakMap<Plan, Split>();
  const result = known.get(plan) ?? split(plan, layout);
  splits.set(layout, known.set(plan, result));
  return result;
}

/**
 * Runs an effect on the scroller's own timeline, over measured positions. A view timeline would do the measuring, but
 * any wrapper with `overflow: hidden` captures it, and it cannot be clamped.
 */
export function playEffect(element: Element, { frames, fill }: Effect, { scroller, horizontal }: Layout): Animation {
  const axis = horizontal ? "x" : "y";
  const ofScroller = timelines.get(scroller) ?? {};
  timelines.set(scroller, ofScroller);
  const { ScrollTimeline } = scroller.ownerDocument.defaultView as typeof globalThis;
  const [from, to] = [frames[0]![0], frames.at(-1)![0]];
  return element.animate(
    frames.map(([at, property, value]) => ({
      offset: (at - from) / (to - from),
      [property]: cssText(property, value),
    })),
    {
      timeline: (ofScroller[axis] ??= new ScrollTimeline({ source: scroller, axis })),
      rangeStart: `${from}px`,
      rangeEnd: `${to}px`,
      fill,
    },
  );
}
