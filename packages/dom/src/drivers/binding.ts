import type { CssValue } from "#core/animation/model.js";
import { spread, valueAt, type Moment, type Plan } from "#core/animation/plan.js";
import { stillPlan } from "#core/animation/still.js";
import type { PhaseName } from "#core/phases.js";
import type { Source } from "#core/source.js";
import { reducedMotion } from "../media.js";
import type { Layout } from "../scroll/layout.js";
import { warnOfPinTrap } from "../scroll/traps.js";
import type { View } from "../scroll/view.js";
import { writeStyle, type Styled } from "./css.js";
import { playEffect, splitPlan } from "./native.js";
import { counterScroll, counterScrollEffect, placed } from "./pin.js";

/** What moves an animation: a scene's phases, or one of them spread over the animation's own. */
export type Drive = readonly [scene: Source<View>, phase?: PhaseName];

/** Keeps one element's style in step with a scene. */
export interface Binding {
  /** `own` is the element's style as its author set it, which wins. */
  update(plan: Plan, drive: Drive, own?: Readonly<Record<string, CssValue | undefined>>): void;
  stop(): void;
}

/** For each animated element, how opaque it would be in a view. */
export const opacityAt: WeakMap<Element, (view: View) => number> = /* #__PURE__ */ new WeakMap();

export function momentOf(plan: Plan, view: View, phase?: PhaseName): Moment {
  if (phase) return spread(plan, view[phase]);
  // Far from the viewport, content rests in its page, where search and screen readers find it.
  return view.near === false ? { ...view, in: 1, out: 0 } : view;
}

export function bind(element: Styled): Binding {
  const written = new Map<string, CssValue | undefined>();
  let given: Plan;
  let plan: Plan;
  let scene: Source<View> | undefined;
  let phase: PhaseName | undefined;
  let own: Readonly<Record<string, CssValue | undefined>> = {};
  let unsubscribe: (() => void) | undefined;
  let running: Animation[] = [];
  let counter: Animation | undefined;
  let runningOn: Layout | undefined;
  let runningKey: string | undefined;
  let scripted: string[] | undefined;

  function write(property: string, value: CssValue | undefined): void {
    value = own[property] ?? value;
    if (written.get(property) !== value || !written.has(property)) writeStyle(element, property, value);
    written.set(property, value);
  }

  function release(keep: object): void {
    for (const property of written.keys()) {
      if (property in keep) continue;
      write(property, undefined);
      written.delete(property);
    }
  }

  function runNatively(layout?: Layout): void {
    for (const animation of running) animation.cancel();
    counter = void counter?.cancel();
    const split = layout && splitPlan(plan, layout);
    running = split?.effects.map((effect) => playEffect(element, effect, layout!)) ?? [];
    [scripted, runningOn, runningKey] = [split?.scripted, layout, plan.key];
  }

  function paint(): void {
    const view = scene!.get();
    const { layout } = view;
    const { tracks } = plan;
    const native = !phase && view.near && layout!.native ? layout : undefined;
    const fresh = native !== runningOn || plan.key !== runningKey;
    if (fresh) runNatively(native);
    const moment = momentOf(plan, view, phase);
    const placing = tracks.position && layout;
    const pinned = !!placing && !view.side && valueAt(plan, "position", moment) === "fixed";

    for (const property in tracks) {
      // A new native animation may take a frame to start, so its value is written beneath it until the next move.
      const value = fresh || !scripted || scripted.includes(property) ? valueAt(plan, property, moment) : undefined;
      write(property, placing ? placed(property, value, placing, pinned) : value);
    }

    if (placing?.inner && pinned) {
      // Any transform makes the frame hold fixed descendants, and this one moves nothing.
      placing.frame.style.translate ||= "0px";
      if (native) counter ??= playEffect(element, counterScrollEffect(native), native);
      if (!native || !written.get("translate")) write("translate", counterScroll(placing, view.position!));
    } else if (placing && !tracks.translate && written.get("translate")) {
      counter = void counter?.cancel();
      write("translate", undefined);
    }
    if (process.env.NODE_ENV !== "production" && pinned) warnOfPinTrap(element, placing);

    // Pins, and captions that take turns during a hold, lie on top of one another. Clicks go to the one that shows.
    if (
      !tracks.pointerEvents &&
      tracks.opacity?.some((track) => track.gaps && (placing || phase || /hold|through/.test(track.phase)))
    ) {
      write("pointerEvents", opacity(view) < (pinned ? 0.5 : 0.05) ? "none" : undefined);
    }
  }

  function opacity(view: View): number {
    return +(valueAt(plan, "opacity", momentOf(plan, view, phase)) ?? 1);
  }

  function replan(): void {
    plan = reducedMotion.get() ? stillPlan(given) : given;
    if (plan.key !== runningKey) release(plan.tracks);
    paint();
  }

  const unsubscribeMotion = reducedMotion.subscribe(replan);
  opacityAt.set(element, opacity);
  return {
    update(nextPlan, drive, nextOwn = {}) {
      [given, own, phase] = [nextPlan, nextOwn, drive[1]];
      if (scene !== (scene = drive[0])) {
        unsubscribe?.();
        unsubscribe = scene.subscribe(paint);
      }
      replan();
    },
    stop() {
      unsubscribe?.();
      unsubscribeMotion();
      opacityAt.delete(element);
      runNatively();
      release({});
    },
  };
}
