// Keeps one element in step with what moves it: plan, resolve, write.
import {
  createPlan,
  isNeutral,
  reportOnce,
  valueAt,
  type MaybeAnimation,
  type Plan,
  type PlanOptions,
} from "@scrollreel/core/internal";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { mediaSource, printing, reducedMotion } from "../platform/media.js";
import { affectsLayout, affectsSize, noteAnimatedProperties } from "../scroll/animated-layout.js";
import type { SceneState } from "../scroll/layout.js";
import { isVariable, type Styled } from "./css.js";
import { createPinFrame, warnOfPinTrap, type PinFrame } from "./pins.js";
import { progressAt, type ProgressSource } from "./progress-source.js";
import { loadedDrivers, preloadFor, resolveStyle } from "./resolve.js";
import { preventHorizontalOverflow, untravelledStyle, type OverflowGuard } from "./travel.js";
import { createWriter, type InitialStyle, type ResolvedStyle, type Writer } from "./writer.js";

/** An animation as a server would plan it, with no media query matching. */
export interface Planned {
  animation: MaybeAnimation;
  options: PlanOptions;
  plan: Plan;
  /** The plan before the author's properties were left out. */
  whole: Plan;
  /** Properties that the author has set inline, and that win. */
  authors: readonly string[];
}

/** CSS gives these their own `x` and `y`. */
const SVG_BOXES: readonly unknown[] = ["rect", "image", "svg", "use", "foreignObject"];
/** Even at rest these may hide content, or lay it over other content. */
const UNFIT_FOR_PAPER: readonly string[] = ["opacity", "filter", "clipPath", "transform", "position"];

function planWithout(
  authors: readonly string[],
  animation: MaybeAnimation,
  svgBox: boolean,
  previous?: Planned,
): Planned {
  const whole = createPlan(animation, { svgBox }, previous?.whole);
  if (process.env.NODE_ENV !== "production" && whole.mistake) reportOnce(whole.mistake);
  // Only what the animation also sets makes a difference, so that siblings share a plan whatever else they style.
  const omit = authors.filter((property) => whole.info.properties.includes(property));
  const options = { svgBox, omit };
  return {
    animation,
    options,
    authors,
    whole,
    plan: omit.length > 0 ? createPlan(animation, options, previous?.plan) : whole,
  };
}

/** `style` is the author's, and `previous` is the result of the last call for the element. */
export function planAnimation(animation: MaybeAnimation, tag: unknown, style?: object, previous?: Planned): Planned {
  const given = style ? Object.entries(style).filter(([, value]) => value !== undefined && value !== null) : [];
  const authors = given.map(([property]) => property);
  return planWithout(authors, animation, SVG_BOXES.includes(tag), previous);
}

/** A render does not know which element a ref will get, or a component will make. */
function planForElement(planned: Planned, element: Element, previous?: Planned): Planned {
  const svgBox = SVG_BOXES.includes(element.localName);
  return svgBox === planned.options.svgBox
    ? planned
    : planWithout(planned.authors, planned.animation, svgBox, previous);
}

/** The plan for the media as they are now: the queries of `when`, reduced motion and print. */
export function planForMedia({ animation, options, plan }: Planned, { scene }: ProgressSource, previous?: Plan): Plan {
  const matching = plan.info.queries.filter((query) => mediaSource(query).get());
  if (!scene.still && printing.get()) {
    return createPlan(animation, {
      ...options,
      matching,
      still: "all",
      omit: [...(options.omit ?? []), ...UNFIT_FOR_PAPER],
    });
  }
  if (reducedMotion.get()) return createPlan(animation, { ...options, matching, still: "motion" }, previous);
  return matching.length > 0 ? createPlan(animation, { ...options, matching }, previous) : plan;
}

/** Calls back when `planForMedia` may give another plan. */
export function onMediaChange({ info }: Plan, listener: () => void): Cleanup {
  const sources = [printing, reducedMotion, ...info.queries.map(mediaSource)];
  return combine(...sources.map((source) => source.subscribe(listener)));
}

export interface Binding {
  /** Call it after every render, because functions may read new state. */
  update(planned: Planned, source: ProgressSource): void;
  /** Gives the element back. An update starts it again. */
  stop(): void;
}

/** For each animated element, how opaque it would be in a state of its scene. */
export const opacityAt: WeakMap<Element, (state: SceneState) => number> = /* #__PURE__ */ new WeakMap();

/** Whether a style is just what React has drawn, as it is for most elements until they first come near. */
function isInitial({ idle, values }: ResolvedStyle, initial: InitialStyle): boolean {
  if (!idle) return false;
  for (const property in initial) if (!values.has(property)) return false;
  for (const [property, { mode, value }] of values) if (mode !== "script" || initial[property] !== value) return false;
  return true;
}

function isDisplaced({ idle, values }: ResolvedStyle, plan: Plan): boolean {
  const isAway = (property: string): boolean => !isNeutral(property, values.get(property)?.value ?? "none");
  // The author's own transform may use a variable.
  const variables = plan.properties.filter(isVariable);
  return !idle || [...Object.keys(untravelledStyle(plan)), ...variables].some(isAway);
}

/** `initial` is what of the animation is on the element already. */
export function bind(element: Styled, initial: InitialStyle = {}): Binding {
  let current: { planned: Planned; source: ProgressSource; plan: Plan } | undefined;
  let writer: Writer | undefined;
  let pinFrame: PinFrame | undefined;
  let guard: OverflowGuard | undefined;
  let stopFollowingMedia: Cleanup | undefined;
  let undoPreparation: Cleanup | undefined;
  let unsubscribe: Cleanup | undefined;

  function paint(): void {
    if (!current) return;
    const { planned, source, plan } = current;
    const style = resolveStyle(plan, source, element);
    guard?.setDisplaced(isDisplaced(style, plan));
    if (!writer && isInitial(style, initial)) return;
    if (!writer) {
      writer = createWriter(element, initial);
      writer.reconcile(planned.authors);
    }
    writer.write(style);
    const layout = style.pin && source.scene.get().layout;
    if (!style.pin || !layout) return;
    pinFrame ??= createPinFrame(element);
    pinFrame.hold(layout, style.pin);
    if (process.env.NODE_ENV !== "production" && style.pin.pinned) warnOfPinTrap(element, layout);
  }

  /** Makes ready for what a plan does, whatever moves it. */
  function prepareFor(plan: Plan): Cleanup {
    preloadFor(plan, element);
    guard = preventHorizontalOverflow(element, plan);
    opacityAt.set(element, opacityIn);
    return combine(noteAnimatedProperties(element, plan.properties), guard?.stop);
  }

  function subscribe(plan: Plan, { scene, entrance }: ProgressSource): Cleanup {
    // A scene's own box is observed, so any change of its layout counts as a resize. A variable may be used for anything.
    const mayResize = plan.properties.some(scene.own ? affectsLayout : affectsSize) || plan.properties.some(isVariable);
    return combine(
      scene.subscribeEarly && !mayResize ? scene.subscribeEarly(paint) : scene.subscribe(paint),
      entrance?.subscribe(paint),
      loadedDrivers.subscribe(paint),
    );
  }

  function update(rendered: Planned, source: ProgressSource): void {
    const before = current;
    const planned = planForElement(rendered, element, before?.planned);
    if (planned.plan.key !== before?.planned.plan.key) {
      stopFollowingMedia?.();
      stopFollowingMedia = onMediaChange(planned.plan, replan);
    }
    const plan = planForMedia(planned, source, before?.plan);
    current = { planned, source, plan };
    const isNewPlan = plan.key !== before?.plan.key;
    if (isNewPlan) {
      undoPreparation?.();
      undoPreparation = prepareFor(plan);
    }
    if (isNewPlan || source !== before.source) {
      unsubscribe?.();
      unsubscribe = subscribe(plan, source);
    } else if (!writer && plan === before.plan && !plan.live) return;
    writer?.reconcile(planned.authors);
    paint();
  }

  function replan(): void {
    if (current) update(current.planned, current.source);
  }

  /** A played entrance will be over wherever the reader is. */
  function opacityIn(state: SceneState): number {
    if (!current) return 1;
    return Number(valueAt(current.plan, "opacity", progressAt(current.plan, current.source, state, 1)) ?? 1);
  }

  return {
    update,
    stop() {
      if (!current) return;
      combine(stopFollowingMedia, unsubscribe, undoPreparation, pinFrame?.stop)();
      stopFollowingMedia = undefined;
      unsubscribe = undefined;
      undoPreparation = undefined;
      opacityAt.delete(element);
      writer?.reconcile(current.planned.authors);
      writer?.clear();
      current = undefined;
    },
  };
}
