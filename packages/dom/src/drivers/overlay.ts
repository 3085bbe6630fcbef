// Paused Web Animations over an element's own style. They have the browser mix values, and leave inline styles alone.
import type { Blend } from "@scrollreel/core/internal";
import { clampedText, keyframeName } from "./css.js";

const DURATION_MS = 1000;

export interface HeldBlend {
  show(blend: Blend): void;
  cancel(): void;
}

/** Holds one property at one blend. With "add", a transform is composed after those held before it. */
export function holdBlend(element: Element, property: string, composite: CompositeOperation = "replace"): HeldBlend {
  const animation = element.animate(null, { duration: DURATION_MS, fill: "both", composite });
  const effect = animation.effect as KeyframeEffect;
  let shown: Blend | undefined;
  let easing = "linear";
  animation.pause();

  function seek(share: number): void {
    // Time stays within the keyframes. Only an easing can reach beyond them.
    const nextEasing = share < 0 || share > 1 ? `linear(${share}, ${share})` : "linear";
    if (nextEasing !== easing) effect.updateTiming({ easing: nextEasing });
    easing = nextEasing;
    animation.currentTime = share * DURATION_MS;
  }

  return {
    show(blend) {
      const { from, to } = blend.gap;
      if (from !== shown?.gap.from || to !== shown.gap.to) {
        effect.setKeyframes([from, to].map((value) => ({ [keyframeName(property)]: clampedText(property, value) })));
      }
      if (blend.share !== shown?.share) seek(blend.share);
      shown = blend;
    },
    cancel: () => animation.cancel(),
  };
}

export interface Overlay {
  /** Several blends are the parts of one transform. None takes the property off. */
  show(property: string, blends: readonly Blend[]): void;
  properties(): Iterable<string>;
}

export function createOverlay(element: Element): Overlay {
  const held = new Map<string, HeldBlend[]>();
  return {
    show(property, blends) {
      if (blends.length === 0 && !held.has(property)) return;
      const layers = held.get(property) ?? [];
      for (const spare of layers.splice(blends.length)) spare.cancel();
      for (const [index, blend] of blends.entries()) {
        layers[index] ??= holdBlend(element, property, index === 0 ? "replace" : "add");
        layers[index].show(blend);
      }
      if (layers.length > 0) held.set(property, layers);
      else held.delete(property);
    },
    properties: () => held.keys(),
  };
}
