import { keyframesOf, memo, type Plan } from "@scrollreel/core/internal";
import type { Layout } from "../scroll/layout.js";
import { cssText } from "./css.js";

/** Starts an effect on an element. */
export type Effect = (element: Element) => Animation;

/** Keyframes by scroll position. */
type Frames = Map<number, Keyframe>;

/** The effects that a browser can run for a plan, and the properties that are left to script. */
export type Split = [effects: Effect[], scripted: string[]];

const COMPOSITED = /^(opacity|transform|translate|scale|rotate|filter)$/;
const timelines = /* #__PURE__ */ new WeakMap<Element, Record<string, AnimationTimeline>>();
const splits = /* #__PURE__ */ new WeakMap<Layout, WeakMap<Plan, Split>>();

/**
 * An effect on the scroller's own timeline, over measured positions. A view timeline would do the measuring, but any
 * wrapper with `overflow: hidden` captures it, and it cannot be clamped.
 */
export function createEffect(frames: Frames, fill: FillMode, { scroller, horizontal }: Layout): Effect {
  const view = scroller.ownerDocument.defaultView as typeof globalThis;
  const axis = horizontal ? "x" : "y";
  const timeline = (memo(timelines, scroller, (): Record<string, AnimationTimeline> => ({}))[axis] ??=
    new view.ScrollTimeline({ source: scroller, axis }));
  const positions = [...frames.keys()].sort((a, b) => a - b);
  const [from, to] = [positions[0]!, positions.at(-1)!];
  const keyframes = positions.map((at) => ({ ...frames.get(at), offset: (at - from) / (to - from) }));
  // Siblings copy one parsed effect, since parsing keyframes is most of the cost of waking a page.
  const template = new view.KeyframeEffect(null, keyframes, { fill });
  return (target) => {
    const effect = Object.assign(new view.KeyframeEffect(template), { target });
    const animation = Object.assign(new view.Animation(effect, timeline), {
      rangeStart: `${from}px`,
      rangeEnd: `${to}px`,
    });
    animation.play();
    return animation;
  };
}

function split(plan: Plan, layout: Layout): Split {
  const groups: Record<string, [Frames, FillMode]> = {};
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
    const [frames] = (groups[fill + COMPOSITED.test(property)] ??= [new Map(), fill]);
    for (const [at, value] of all)
      if (value !== undefined) frames.set(at, { ...frames.get(at), [property]: cssText(property, value) });
  });
  return [Object.values(groups).map((group) => createEffect(...group, layout)), scripted];
}

export function splitPlan(plan: Plan, layout: Layout): Split {
  return memo(
    memo(splits, layout, () => new WeakMap()),
    plan,
    () => split(plan, layout),
  );
}
