import type { PhaseName, Source } from "@scrollreel/core";
import { stillPlan, type CssValue, type Plan } from "@scrollreel/core/internal";
import { reducedMotion } from "../platform/media.js";
import type { Layout } from "../scroll/layout.js";
import { warnOfPinTrap } from "../story/traps.js";
import type { View } from "../scroll/view.js";
import { writeStyle, type Styled } from "./css.js";
import { splitPlan } from "./native.js";
import { counterScroll, counterScrollEffect, placed } from "./pin.js";
import { styleIn, type Values } from "./styles.js";

/** What moves an animation: a scene's phases, or one of them spread over the animation's own. */
export type Drive = readonly [scene: Source<View>, phase?: PhaseName];

/** Keeps one element's style in step with a scene. */
export interface Binding {
  /** `own` is the element's style as its author set it, which wins. */
  update(plan: Plan, drive: Drive, own?: Values): void;
  stop(): void;
}

/** For each animated element, how opaque it would be in a view. */
export const opacityAt: WeakMap<Element, (view: View) => number> = /* #__PURE__ */ new WeakMap();

/** `drawn` is what of the animation is on the element already. */
export function bind(element: Styled, drawn?: Values): Binding {
  const written: Record<string, CssValue | undefined> = { ...drawn };
  let given: Plan;
  let plan: Plan;
  let scene: Source<View> | undefined;
  let phase: PhaseName | undefined;
  let own: Values = {};
  let unsubscribe: (() => void) | undefined;
  let running: Animation[] = [];
  let counter: Animation | undefined;
  let runningOn: Layout | undefined;
  let runningKey: string | undefined;
  let scripted: string[] | undefined;
  let stacks: boolean | undefined;

  function write(property: string, animated: CssValue | undefined): void {
    const value = own[property] ?? animated;
    if (written[property] !== value) writeStyle(element, property, (written[property] = value));
  }

  function release(keep: object): void {
    for (const property in written) {
      if (property in keep) continue;
      write(property, undefined);
      delete written[property];
    }
  }

  function runNatively(layout?: Layout): void {
    for (const animation of running) animation.cancel();
    counter = void counter?.cancel();
    const split = layout && splitPlan(plan, layout);
    running = split?.[0].map((start) => start(element)) ?? [];
    scripted = split?.[1];
    runningOn = layout;
    runningKey = plan.key;
  }

  function paint(): void {
    const view = scene!.get();
    const { layout, side } = view;
    const { tracks } = plan;
    const native = !phase && view.near && layout!.native ? layout : undefined;
    const fresh = native !== runningOn || plan.key !== runningKey;
    if (fresh) runNatively(native);
    const style = styleIn(plan, view, phase);
    const placing = tracks.position && layout;
    const pinned = !!placing && side === "within" && style.position === "fixed";

    for (const property in tracks) {
      // A native animation may take a frame to start, so on screen its value is written beneath it until the next move.
      const value =
        !scripted || (fresh && side === "within") || scripted.includes(property) ? style[property] : undefined;
      write(property, placing ? placed(property, value, placing, pinned) : value);
    }

    if (placing?.inner && pinned) {
      // Any transform makes the frame hold fixed descendants, and this one moves nothing.
      placing.frame.style.translate ||= "0px";
      if (native) counter ??= counterScrollEffect(native)(element);
      if (!native || !written.translate) write("translate", counterScroll(placing, view.position!));
    } else if (counter || (written.translate && !tracks.translate)) {
      counter = void counter?.cancel();
      write("translate", undefined);
    }
    if (process.env.NODE_ENV !== "production" && pinned) warnOfPinTrap(element, placing);
    if (stacks) write("pointerEvents", +(style.opacity ?? 1) < (pinned ? 0.5 : 0.05) ? "none" : undefined);
  }

  function replan(): void {
    plan = reducedMotion.get() ? stillPlan(given) : given;
    const { opacity, position, pointerEvents } = plan.tracks;
    // Pins, and captions that take turns during a hold, lie on top of one another. Clicks go to the one that shows.
    stacks =
      !pointerEvents && opacity?.some((track) => track.gaps && (position || phase || /hold|through/.test(track.phase)));
    release(plan.tracks);
    paint();
  }

  const unsubscribeMotion = reducedMotion.subscribe(replan);
  opacityAt.set(element, (view) => +(styleIn(plan, view, phase).opacity ?? 1));
  return {
    update(nextPlan, drive, nextOwn = {}) {
      given = nextPlan;
      own = nextOwn;
      phase = drive[1];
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
