// The native driver: effects on the scroller's timeline, which the browser runs. It loads on demand, and until then
// script paints the same values.
//
// A property that applies has an effect that fills both ways, which is cancelled when the property stops applying.
// An effect cannot be left to run out by itself: after a jump past its end, Chromium goes on painting its last value.
import { endOfRelease, memo, type Plan, type Track } from "@scrollreel/core/internal";
import { easedKeyframesOf } from "../keyframes/eased-keyframes.js";
import { COMPOSITED, keyframesOf, type ScrollKeyframe } from "../keyframes/keyframes.js";
import {
  afterWrites,
  counterScroll,
  cssText,
  keyframeName,
  windowOf,
  type Layout,
  type Mixer,
  type NativeEffects,
} from "./engine.js";

/** Starts an effect on an element. */
type Effect = (element: Element) => Animation;

/** Properties whose keyframes all run between the same two scroll positions. */
interface EffectData {
  from: number;
  to: number;
  fill: FillMode;
  keyframes: Map<string, readonly ScrollKeyframe[]>;
}

const timelines = /* #__PURE__ */ new WeakMap<Element, Map<string, AnimationTimeline>>();

function timelineOf(layout: Layout): AnimationTimeline {
  const axis = layout.horizontal ? "x" : "y";
  const byAxis = memo(timelines, layout.scroller, () => new Map<string, AnimationTimeline>());
  return memo(byAxis, axis, () => new (windowOf(layout.scroller).ScrollTimeline)({ source: layout.scroller, axis }));
}

function webKeyframes({ from, to, keyframes }: EffectData): Keyframe[] {
  const all: (Keyframe & { offset: number })[] = [];
  for (const [property, list] of keyframes) {
    for (const { position, value, easing } of list) {
      all.push({ offset: (position - from) / (to - from), easing, [keyframeName(property)]: cssText(property, value) });
    }
  }
  return all.sort((a, b) => a.offset - b.offset);
}

const zoomOf = (element: Element): number => (element as { currentCSSZoom?: number }).currentCSSZoom ?? 1;

/** Chromium reads a range's pixels as those of the target, which `zoom` within its scene makes differ. */
function setRange(animation: Animation, { from, to }: EffectData, zoom: number): void {
  Object.assign(animation, { rangeStart: `${from / zoom}px`, rangeEnd: `${to / zoom}px` });
}

/**
 * An effect on the scroller's own timeline, over measured positions. A view timeline would do the measuring, but any
 * wrapper with `overflow: hidden` captures it, and it cannot be clamped.
 */
function createEffect(data: EffectData, layout: Layout): Effect {
  const view = windowOf(layout.scroller);
  const timeline = timelineOf(layout);
  // Siblings copy one parsed effect, since parsing keyframes is most of the cost of waking a page.
  const template = new view.KeyframeEffect(null, webKeyframes(data), { fill: data.fill });
  return (element) => {
    const effect = new view.KeyframeEffect(template);
    effect.target = element;
    const animation = new view.Animation(effect, timeline);
    setRange(animation, data, 1);
    animation.play();
    afterWrites(() => {
      const zoom = zoomOf(element) / zoomOf(layout.frame);
      if (zoom !== 1) setRange(animation, data, zoom);
    });
    return animation;
  };
}

/** Nothing for a track that the browser refuses, or while that is not known. */
type MixerOf = (track: Track) => Mixer | undefined;

export function canRunNatively(plan: Plan, property: string, mixerOf: MixerOf): boolean {
  const tracks = plan.tracks.get(property) ?? [];
  const moving = tracks.filter((track) => track.moves);
  if (moving.length === 0 || tracks.some((track) => track.live)) return false;
  // Around a filter that it animates, Chromium's compositor draws a clip too large.
  if (property === "filter" && plan.tracks.has("clipPath")) return false;
  if (tracks.every((track) => track.exact && mixerOf(track) === "text")) return true;
  // Keyframes that the browser mixes hold the author's own values, so there is no composing several transforms.
  const composes = tracks.length > 1 && property === "transform";
  return !composes && moving.every((track) => mixerOf(track) === "browser" || mixerOf(track) === "either");
}

export interface EffectsRequest {
  /** The properties that the browser is to run now. */
  running: string[];
  /** Those that do not apply yet. Their exit stands by, so that it sets off even if the main thread is busy. */
  waiting: string[];
  /** Whether a pin has to be held still within an inner scroller. */
  countersScroll: boolean;
}

function counterScrollData(layout: Layout): EffectData {
  const from = layout.marks.inStart - layout.screen;
  const to = layout.marks.outEnd + layout.screen;
  const ends = [from, to].map((position) => ({ position, value: counterScroll(layout, position) }));
  return { from, to, fill: "both", keyframes: new Map([["translate", ends]]) };
}

function buildEffects(plan: Plan, layout: Layout, { running, waiting, countersScroll }: EffectsRequest): Effect[] {
  const groups: (EffectData & { composited: boolean })[] = [];
  for (const property of [...running, ...waiting]) {
    const fill = running.includes(property) ? "both" : "forwards";
    const after = fill === "both" ? -Infinity : endOfRelease(plan, property, layout.marks);
    const mixesAsText = plan.tracks.get(property)?.every((track) => track.exact);
    const keyframes = (mixesAsText ? keyframesOf : easedKeyframesOf)(plan, property, layout.marks, after);
    const from = keyframes[0]?.position;
    const to = keyframes.at(-1)?.position;
    if (from === undefined || to === undefined || from === to) continue;
    const composited = COMPOSITED.includes(property);
    const twin = groups.find(
      (each) => each.fill === fill && each.from === from && each.to === to && each.composited === composited,
    );
    if (twin) twin.keyframes.set(property, keyframes);
    else groups.push({ from, to, fill, composited, keyframes: new Map([[property, keyframes]]) });
  }
  return [...groups, ...(countersScroll ? [counterScrollData(layout)] : [])].map((data) => createEffect(data, layout));
}

const built = /* #__PURE__ */ new WeakMap<Layout, WeakMap<Plan, Map<string, NativeEffects>>>();

export function effectsOf(plan: Plan, layout: Layout, request: EffectsRequest): NativeEffects {
  const byPlan = memo(built, layout, () => new WeakMap<Plan, Map<string, NativeEffects>>());
  const byRequest = memo(byPlan, plan, () => new Map<string, NativeEffects>());
  const requestKey = JSON.stringify(request);
  return memo(byRequest, requestKey, () => {
    let effects: Effect[] | undefined;
    return {
      layout,
      key: requestKey + plan.key,
      start(element) {
        effects ??= buildEffects(plan, layout, request);
        const animations = effects.map((start) => start(element));
        return () => animations.forEach((animation) => animation.cancel());
      },
    };
  });
}
