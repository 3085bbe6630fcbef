// Decides who mixes the keyframes that are not known to mix as text. The browser does wherever it can. Where CSS would
// jump halfway, as between two gradients, we mix the text. This loads on demand, and until then all is mixed as text.
import {
  blendAt,
  memo,
  mixesNumberByNumber,
  warnOnce,
  type Blend,
  type Layer,
  type Segment,
  type Track,
} from "@scrollreel/core/internal";
import {
  clampedText,
  constantBlend,
  cssName,
  cssText,
  holdBlend,
  longhandsOf,
  supportsStyle,
  type Mixer,
} from "./engine.js";

/** What a Web Animation does between two keyframes. It "ignores" those that it cannot animate, or cannot show. */
type Behaviour = "mixes" | "jumps" | "ignores";

/** At this share, whole numbers mix to a fraction, which some properties refuse. */
const UNEVEN_SHARE = 0.371;

const mixers = /* #__PURE__ */ new WeakMap<Track, Mixer>();
const behaviours = /* #__PURE__ */ new Map<string, Behaviour>();

function tryInBrowser(element: Element, property: string, segment: Segment): Behaviour {
  const held = holdBlend(element, property);
  const computed = getComputedStyle(element);
  const longhands = longhandsOf(property);
  const [start, before, after, end] = [0, 0.4, 0.6, 1].map((share) => readAt(share));
  held.cancel();

  function readAt(share: number): string[] {
    held.show({ segment, share });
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
function behaviourOf(element: Element, property: string, segment: Segment): Behaviour {
  const shape = `${property}: ${segment.from} to ${segment.to}`.replace(/#\w+|[\d.]+/g, "0");
  const behaviour = behaviours.get(shape) ?? tryInBrowser(element, property, segment);
  // Another element may well show what this one does not.
  if (behaviour !== "ignores") behaviours.set(shape, behaviour);
  return behaviour;
}

function warnOfJump({ property }: Track, { from, to }: Segment): void {
  const areKeywords = !/[\d(]/.test(`${from}${to}`);
  if (areKeywords) return;
  warnOnce(`${property} cannot mix "${from}" with "${to}", so it jumps halfway. Give keyframes the same shape.`);
}

function chooseMixer(track: Track, element: Element): Mixer {
  const { property, segments } = track;
  const accepts = (text: string): boolean => supportsStyle(cssName(property), text);
  const keyframes = segments.flatMap(({ from, to }) => [from, to]);
  const moving = segments.find(({ from, to }) => from !== to);
  if (track.exact || !moving) return "text";

  const weCanMix = segments.every(({ mix }) => mix && accepts(clampedText(property, mix(UNEVEN_SHARE))));
  // A browser would clamp a keyframe that is out of range before it mixes, and so start too early.
  const outOfRange = keyframes.some((value) => !accepts(cssText(property, value)));
  if (weCanMix && outOfRange) return "text";
  const behaviour = behaviourOf(element, property, moving);
  if (behaviour === "mixes") {
    return weCanMix && segments.every(({ from, to }) => mixesNumberByNumber(property, from, to)) ? "either" : "browser";
  }
  if (weCanMix) return "text";
  if (process.env.NODE_ENV !== "production" && behaviour === "jumps") warnOfJump(track, moving);
  const nobodyCanMix = behaviour === "ignores" && segments.every(({ mix }) => !mix);
  return nobodyCanMix ? "text" : "browser";
}

export function mixerOf(track: Track, element: Element): Mixer {
  return memo(mixers, track, () => chooseMixer(track, element));
}

/** Nothing where text will do, which is cheaper to write. */
function blendForBrowser({ track, progress }: Layer, element: Element): Blend | undefined {
  const mixer = mixerOf(track, element);
  if (mixer === "text") return undefined;
  const blend = blendAt(track.segments, track.ease(progress));
  const overshoots = blend !== undefined && (blend.share < 0 || blend.share > 1);
  return mixer === "browser" || overshoots ? blend : undefined;
}

/** What the browser is to mix for one property's layers, if anything. Several blends are the parts of one transform. */
export function blendsOf(layers: readonly Layer[], element: Element): Blend[] | undefined {
  const shown = layers[0]?.track.property === "transform" ? layers : layers.slice(-1);
  if (!shown.some((layer) => blendForBrowser(layer, element))) return undefined;
  return shown.map(
    (layer) => blendForBrowser(layer, element) ?? constantBlend(layer.track.at(layer.progress) ?? "none"),
  );
}
