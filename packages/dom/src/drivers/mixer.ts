// Decides who mixes a track's keyframes. The browser does wherever it can. Where CSS would jump halfway, as between two
// gradients, we mix the text.
import {
  memo,
  mixesNumberByNumber,
  reportOnce,
  warnOnce,
  type CssValue,
  type Gap,
  type Track,
} from "@scrollreel/core/internal";
import { supportsStyle, supportsWebAnimations } from "../platform/supports.js";
import { clampedText, cssName, cssText, longhandsOf } from "./css.js";
import { holdBlend } from "./overlay.js";

/** "either" gives one result between the keyframes. "none" is for those that the browser refuses, and sets nothing. */
export type Mixer = "browser" | "text" | "either" | "none";

/** What a Web Animation does between two keyframes. It "ignores" those that it cannot animate, or cannot show. */
type Behaviour = "mixes" | "jumps" | "ignores";

/** At this share, whole numbers mix to a fraction, which some properties refuse. */
const UNEVEN_SHARE = 0.371;

const mixers = /* #__PURE__ */ new WeakMap<Track, Mixer>();
const behaviours = /* #__PURE__ */ new Map<string, Behaviour>();

function tryInBrowser(element: Element, property: string, gap: Gap): Behaviour {
  const held = holdBlend(element, property);
  const computed = getComputedStyle(element);
  const longhands = longhandsOf(property);
  const [start, before, after, end] = [0, 0.4, 0.6, 1].map((share) => readAt(share));
  held.cancel();

  function readAt(share: number): string[] {
    held.show({ gap, share });
    return longhands.map((longhand) => computed.getPropertyValue(longhand));
  }

  let behaviour: Behaviour = "ignores";
  for (const index of longhands.keys()) {
    const creeps = start?.[index] !== before?.[index] || after?.[index] !== end?.[index];
    if (creeps) behaviour = "mixes";
    else if (before?.[index] !== after?.[index]) return "jumps";
  }
  return behaviour;
}

/** Trying costs a few restyles, so the answer is kept for all keyframes that differ only in their numbers. */
function behaviourOf(element: Element, property: string, gap: Gap): Behaviour {
  const shape = `${property}: ${gap.from} to ${gap.to}`.replace(/#\w+|[\d.]+/g, "0");
  const behaviour = behaviours.get(shape) ?? tryInBrowser(element, property, gap);
  // Another element may well show what this one does not.
  if (behaviour !== "ignores") behaviours.set(shape, behaviour);
  return behaviour;
}

function reportRefusal(property: string, value: CssValue): void {
  if (supportsStyle(cssName(property), "initial")) {
    reportOnce(`"${value}" is no value for ${property}. Write it as in a stylesheet.`);
  } else {
    reportOnce(`"${property}" is no CSS property here. Use React's name for one, such as backgroundColor, or x or y.`);
  }
}

function warnOfJump({ property }: Track, { from, to }: Gap): void {
  const areKeywords = !/[\d(]/.test(`${from}${to}`);
  if (areKeywords) return;
  warnOnce(`${property} cannot mix "${from}" with "${to}", so it jumps halfway. Give keyframes the same shape.`);
}

function chooseMixer(track: Track, element: Element): Mixer {
  const { property, gaps } = track;
  const accepts = (text: string): boolean => supportsStyle(cssName(property), text);
  const keyframes = gaps.flatMap(({ from, to }) => [from, to]);
  const refused = keyframes.find((value) => !accepts(clampedText(property, value)));
  if (refused !== undefined) {
    if (process.env.NODE_ENV !== "production") reportRefusal(property, refused);
    return "none";
  }
  const moving = gaps.find(({ from, to }) => from !== to);
  if (track.exact || !moving) return "text";

  const weCanMix = gaps.every(({ mix }) => mix && accepts(clampedText(property, mix(UNEVEN_SHARE))));
  // A browser would clamp a keyframe that is out of range before it mixes, and so start too early.
  const outOfRange = keyframes.some((value) => !accepts(cssText(property, value)));
  if (weCanMix && outOfRange) return "text";
  const behaviour = behaviourOf(element, property, moving);
  if (behaviour === "mixes") {
    return weCanMix && gaps.every(({ from, to }) => mixesNumberByNumber(property, from, to)) ? "either" : "browser";
  }
  if (weCanMix) return "text";
  if (process.env.NODE_ENV !== "production" && behaviour === "jumps") warnOfJump(track, moving);
  const hasTextFallback = behaviour === "ignores" && gaps.every(({ mix }) => !mix);
  return hasTextFallback ? "text" : "browser";
}

export function mixerOf(track: Track, element: Element): Mixer {
  return memo(mixers, track, () => (supportsWebAnimations(element) ? chooseMixer(track, element) : "text"));
}
