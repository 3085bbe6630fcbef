// What one state of a scene means for each property of a plan, and whether script or the browser is to run it.
import type { PhaseName, Source } from "@scrollreel/core";
import {
  isReleasedAt,
  layersAt,
  memo,
  planStyle,
  reportOnce,
  valueOfLayers,
  writtenValue,
  type CssValue,
  type PhaseProgress,
  type Plan,
  type Track,
} from "@scrollreel/core/internal";
import { onDemand } from "../platform/on-demand.js";
import { supportsStyle, supportsWebAnimations } from "../platform/supports.js";
import { createValue } from "../platform/value.js";
import type { Layout, SceneState } from "../scroll/layout.js";
import { clampedText, cssName } from "./css.js";
import { isPlacement, placeElement } from "./pins.js";
import { progressAt, type ProgressSource } from "./progress-source.js";
import type { InitialStyle, NativeEffects, ResolvedStyle, ResolvedValue } from "./writer.js";

/** Work that siblings with one plan and one scene share. A function may read state, so it is called afresh. */
function shared<Result>(
  cache: WeakMap<object, WeakMap<Plan, Result>>,
  plan: Plan,
  source: ProgressSource,
  state: object,
  work: () => Result,
): Result {
  if (plan.live || source.phase || source.entrance) return work();
  return memo(
    memo(cache, state, () => new WeakMap<Plan, Result>()),
    plan,
    work,
  );
}

const initialStyles = /* #__PURE__ */ new WeakMap<object, WeakMap<Plan, InitialStyle>>();

/** It needs no browser, so that a server can draw it too. A played entrance is drawn as over. */
export function initialStyleOf(plan: Plan, source: ProgressSource): InitialStyle {
  const { initialState, own } = source.scene;
  const state = initialState ?? source.scene.get();
  return shared(initialStyles, plan, source, state, () => {
    const phases = progressAt(plan, source, state, 1);
    const { pathLength: _, ...style } = planStyle(plan, phases, writtenValue);
    // Chromium counts text that has faded in as painted only when it repaints, which any lasting transform prevents.
    for (const property of source.entrance ? plan.properties : []) {
      if (property !== "opacity" && isReleasedAt(plan, property, phases)) style[property] = "none";
    }
    if (own && style.position) delete style.top;
    return initialState && style.position === "fixed" ? { ...style, position: "absolute" } : style;
  });
}

let resolvedStyles = /* #__PURE__ */ new WeakMap<object, WeakMap<Plan, ResolvedStyle>>();
const [modulesLoaded, setModulesLoaded] = /* #__PURE__ */ createValue(0);

/** Changes when a module has loaded, with which styles resolve otherwise. */
export const loadedDrivers: Source = modulesLoaded;

function resolveAnew(): void {
  resolvedStyles = new WeakMap();
  setModulesLoaded(modulesLoaded.get() + 1);
}

const nativeDriver = /* #__PURE__ */ onDemand(() => import("../on-demand/native.js"), resolveAnew);
const browserMixing = /* #__PURE__ */ onDemand(() => import("../on-demand/browser-mixing.js"), resolveAnew);

function reportRefusal(property: string, value: CssValue): void {
  if (supportsStyle(cssName(property), "initial")) {
    reportOnce(`"${value}" is no value for ${property}. Write it as in a stylesheet.`);
  } else {
    reportOnce(`"${property}" is no CSS property here. Use React's name for one, such as backgroundColor, or x or y.`);
  }
}

const accepted = /* #__PURE__ */ new WeakMap<Track, boolean>();

/** A track with a keyframe that the browser refuses sets nothing, so that it costs no other transform. */
function isAccepted(track: Track): boolean {
  return memo(accepted, track, () => {
    const { property, segments } = track;
    const keyframes = segments.flatMap(({ from, to }) => [from, to]);
    const refused = keyframes.find((value) => !supportsStyle(cssName(property), clampedText(property, value)));
    if (process.env.NODE_ENV !== "production" && refused !== undefined) reportRefusal(property, refused);
    return refused === undefined;
  });
}

/** "either" gives one result between the keyframes. */
export type Mixer = "browser" | "text" | "either";

function mixerOf(track: Track, element: Element): Mixer | undefined {
  if (!isAccepted(track)) return undefined;
  return track.exact ? "text" : browserMixing.get()?.mixerOf(track, element);
}

/** Of two pins that cross-fade, the more opaque one takes the pointer. */
const PIN_OPACITY = 0.5;
const BARELY_VISIBLE = 0.05;

/** The opacity below which an element lets clicks through. It is 0 for one that covers nothing. */
export function pointerThreshold(plan: Plan, pinned: boolean, drivenBy: PhaseName | undefined): number {
  const fades = plan.tracks.get("opacity")?.filter((track) => track.moves) ?? [];
  // Pins, and captions that take turns during a hold, lie on top of one another.
  const takesTurns = fades.some(({ phase }) => phase === "hold" || phase === "through");
  if (fades.length === 0 || !(takesTurns || drivenBy || plan.tracks.has("position"))) return 0;
  return pinned ? PIN_OPACITY : BARELY_VISIBLE;
}

/** Properties that move or clip an element, with values that do not, even over a class that hides it until its entrance. */
const UNDISPLACED: Readonly<Record<string, string | undefined>> = {
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  clipPath: "none",
  left: undefined,
  top: undefined,
  right: undefined,
  bottom: undefined,
};

/** The browser tells when an element comes into view by its box as painted. So until then it is hidden, not moved. */
function hideUnseen(plan: Plan, values: Map<string, ResolvedValue>): void {
  for (const [property, value] of Object.entries(UNDISPLACED)) {
    if (!plan.tracks.get(property)?.some((track) => track.phase === "in" && track.moves)) continue;
    values.set(property, { mode: "script", value });
    values.set("opacity", { mode: "script", value: 0 });
  }
}

function isIdle({ scene, entrance }: ProgressSource, state: SceneState, phases: PhaseProgress): boolean {
  if (entrance && phases.in > 0 && phases.in < 1) return false;
  return state === scene.initialState || state.near === false || (entrance !== undefined && !state.layout);
}

function resolveValues(
  plan: Plan,
  source: ProgressSource,
  phases: PhaseProgress,
  idle: boolean,
  element: Element,
): Map<string, ResolvedValue> {
  const hasPlayed = source.entrance !== undefined && phases.in === 1;
  const mayRelease = (!idle || hasPlayed) && !source.entrance?.get().served;
  // An entrance that has been played, and has no exit, is over for good.
  const keptAtRest = !source.entrance || plan.phases.includes("out");
  const asksBrowser = !idle && supportsWebAnimations(element);

  function resolveValue(property: string): ResolvedValue {
    const layers = layersAt(plan, property, phases).filter(({ track }) => !asksBrowser || isAccepted(track));
    const value = valueOfLayers(layers, idle ? writtenValue : undefined);
    // An author may hide an element for its entrance to show it, and that is looked for on release.
    const hasFadedIn = property === "opacity" && phases.in === 1;
    const isAtRest = value === undefined ? hasFadedIn : isReleasedAt(plan, property, phases);
    if (mayRelease && isAtRest) return { mode: "released", value, keptAtRest };
    const mayNeedBrowser = asksBrowser && !isPlacement(plan, property) && layers.some(({ track }) => !track.exact);
    return {
      mode: "script",
      value,
      blends: mayNeedBrowser ? browserMixing.get()?.blendsOf(layers, element) : undefined,
    };
  }

  const values = new Map(plan.properties.map((property) => [property, resolveValue(property)]));
  if (source.entrance?.get().unseen) hideUnseen(plan, values);
  return values;
}

/** Hands to the browser's scroll timeline whatever it can run. */
function runNatively(
  plan: Plan,
  source: ProgressSource,
  layout: Layout,
  values: Map<string, ResolvedValue>,
  countersScroll: boolean,
  element: Element,
): NativeEffects | undefined {
  const candidates =
    source.phase || source.entrance ? [] : plan.properties.filter((property) => !isPlacement(plan, property));
  const native = (candidates.length > 0 || countersScroll) && nativeDriver.get();
  if (!native) return undefined;
  const running: string[] = [];
  const waiting: string[] = [];
  for (const property of candidates) {
    const resolved = values.get(property);
    if (!resolved || !native.canRunNatively(plan, property, (track) => mixerOf(track, element))) continue;
    const applies = resolved.mode === "script" && resolved.value !== undefined;
    (applies ? running : waiting).push(property);
    if (applies) resolved.mode = "native";
  }
  const translate = values.get("translate");
  if (countersScroll && translate) translate.mode = "native";
  return native.effectsOf(plan, layout, { running, waiting, countersScroll });
}

function resolveAt(plan: Plan, source: ProgressSource, state: SceneState, element: Element): ResolvedStyle {
  const phases = progressAt(plan, source, state);
  const idle = isIdle(source, state, phases);
  const values = resolveValues(plan, source, phases, idle, element);
  const pin = plan.tracks.has("position") ? placeElement(values, source.scene, state) : undefined;
  // An easing may overshoot below 0.
  const opacity = Math.max(Number(values.get("opacity")?.value ?? 1), 0);
  const clicksThrough = opacity < pointerThreshold(plan, pin?.pinned === true, source.phase);
  if (clicksThrough && !values.has("pointerEvents")) values.set("pointerEvents", { mode: "default", value: "none" });
  const { layout, near } = state;
  const effects =
    near && layout?.native
      ? runNatively(plan, source, layout, values, pin?.countersScroll === true, element)
      : undefined;
  return { values, effects, pin, idle };
}

/** `element` is only for asking the browser what it can mix. */
export function resolveStyle(plan: Plan, source: ProgressSource, element: Element): ResolvedStyle {
  const state = source.scene.get();
  return shared(resolvedStyles, plan, source, state, () => resolveAt(plan, source, state, element));
}

/** Starts to load what a plan will need once it moves. */
export function preloadFor(plan: Plan, element: Element): void {
  if (!plan.exact && supportsWebAnimations(element)) browserMixing.get();
}
