// What can carry an element past the side of the page, and the start of the guard against that.
import { memo, type Plan, type Track } from "@scrollreel/core/internal";
import { inclusiveAncestors } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { mediaSource } from "../platform/media.js";
import { onDemand } from "../platform/on-demand.js";
import { supportsWebAnimations } from "../platform/supports.js";
import { holdAttribute } from "./attributes.js";
import { isVariable } from "./css.js";

/** Properties that move or widen an element, with values that do not. */
const UNTRAVELLED: Readonly<Record<string, string>> = {
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  left: "auto",
  right: "auto",
  insetInlineStart: "auto",
  insetInlineEnd: "auto",
  marginLeft: "0",
  marginRight: "0",
  marginInlineStart: "0",
  marginInlineEnd: "0",
  width: "auto",
  letterSpacing: "normal",
};

const TRANSFORMS: readonly string[] = ["transform", "translate", "scale", "rotate"];
const ONLY_VERTICAL = /^(none|translateY\([^)]*\)|translate\(0(px)?,[^)]*\))$/;

const known = /* #__PURE__ */ new WeakMap<Plan, Record<string, string>>();

/** The properties through which a track may travel sideways. */
function travelOf({ property, moves, live, segments }: Track): readonly string[] {
  // A pin may be placed at the edge.
  if (!moves) return property === "left" ? [property] : [];
  // The author's own transform may use the variable.
  if (isVariable(property)) return TRANSFORMS;
  const isVertical = (value: unknown): boolean => ONLY_VERTICAL.test(String(value));
  const staysInLine =
    property === "transform" && !live && segments.every(({ from, to }) => isVertical(from) && isVertical(to));
  return staysInLine ? [] : [property];
}

/** A style that takes a plan's sideways travel off its element. It is empty if there is none. */
export function untravelledStyle(plan: Plan): Record<string, string> {
  return memo(known, plan, () => {
    const travelling = [...plan.tracks.values()].flat().flatMap(travelOf);
    return Object.fromEntries(Object.entries(UNTRAVELLED).filter(([property]) => travelling.includes(property)));
  });
}

export const mayWiden = (plan: Plan): boolean => Object.keys(untravelledStyle(plan)).length > 0;

export interface OverflowGuard {
  /** Tells whether the element may now be away from its place in the layout. */
  setDisplaced(displaced: boolean): void;
  stop(): void;
}

const guardModule = /* #__PURE__ */ onDemand(() => import("../on-demand/overflow-guard.js"));

/** Serves until the guard has loaded, so that no scrollbar flashes. On a phone the body's clip alone is not enough. */
function clipBody(element: Element): Cleanup {
  const { body } = element.ownerDocument;
  const child = inclusiveAncestors(element).find(({ parentElement }) => parentElement === body);
  const clipsChild = child !== undefined && child !== element && mediaSource("(pointer:coarse)").get();
  return combine(holdAttribute(body, "clip"), clipsChild && holdAttribute(child, "clip"));
}

/** Keeps an element's travel from making its scroller scroll sideways. Nothing, if it cannot. */
export function preventHorizontalOverflow(element: Element, plan: Plan): OverflowGuard | undefined {
  // A story's page clips its own content.
  if (!mayWiden(plan) || !supportsWebAnimations(element) || element.closest("[data-scrollreel~=page]"))
    return undefined;
  let guard: OverflowGuard | undefined;
  let isDisplaced = false;
  let stopped = false;
  const unclip = guardModule.get() ? undefined : clipBody(element);
  guardModule.use((module) => {
    unclip?.();
    if (stopped) return;
    guard = module?.guardElement(element, untravelledStyle(plan));
    guard?.setDisplaced(isDisplaced);
  });
  return {
    setDisplaced(displaced) {
      isDisplaced = displaced;
      guard?.setDisplaced(displaced);
    },
    stop() {
      stopped = true;
      unclip?.();
      guard?.stop();
    },
  };
}
