import { memo, type ScrollKeyframe } from "@scrollreel/core/internal";
import type { BrowserWindow } from "../../platform/supports.js";
import type { Layout } from "../../scroll/layout.js";
import { afterWrites } from "../after-writes.js";
import { cssText, keyframeName } from "../css.js";

/** Starts an effect on an element. */
export type Effect = (element: Element) => Animation;

/** Properties whose keyframes all run between the same two scroll positions. */
export interface EffectData {
  from: number;
  to: number;
  fill: FillMode;
  keyframes: Map<string, readonly ScrollKeyframe[]>;
}

const timelines = /* #__PURE__ */ new WeakMap<Element, Map<string, AnimationTimeline>>();

const windowOf = ({ scroller }: Layout): BrowserWindow => scroller.ownerDocument.defaultView ?? window;

function timelineOf(layout: Layout): AnimationTimeline {
  const axis = layout.horizontal ? "x" : "y";
  const byAxis = memo(timelines, layout.scroller, () => new Map<string, AnimationTimeline>());
  return memo(byAxis, axis, () => new (windowOf(layout).ScrollTimeline)({ source: layout.scroller, axis }));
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
export function createEffect(data: EffectData, layout: Layout): Effect {
  const view = windowOf(layout);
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
