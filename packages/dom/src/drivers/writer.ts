// Puts a resolved style on one element: inline where its author has nothing there, and otherwise by a paused Web
// Animation over the author's value. What the author has put there is never overwritten or removed.
import { memo, type Blend, type CssValue } from "@scrollreel/core/internal";
import type { Cleanup } from "../platform/cleanup.js";
import { afterWrites } from "../platform/frame-loop.js";
import { supportsWebAnimations } from "../platform/supports.js";
import type { Layout } from "../scroll/layout.js";
import { keepAtRest } from "./attributes.js";
import { clampedText, cssName, cssText, keyframeName, longhandsOf, normalText, type Styled } from "./css.js";

/** What React draws on the element, and draws again whenever its `style` prop lets go of a property. */
export type InitialStyle = Readonly<Record<string, CssValue | undefined>>;

export interface ResolvedValue {
  /**
   * "native" is run by the effects. "released" is the author's again, since it is at rest and changes nothing.
   * "default" is written only where the author has no inline value.
   */
  mode: "script" | "native" | "released" | "default";
  /** Absent where no track applies. It is only close to right where there are `blends`. */
  value: CssValue | undefined;
  /** Present where the browser is to mix the value. */
  blends?: Blend[];
  /** Whether a released value is to stay beneath the author's rules. */
  keptAtRest?: boolean;
}

/** Effects on a scroll timeline. Those with one layout and one key are the same. */
export interface NativeEffects {
  layout: Layout;
  key: string;
  start(element: Element): Cleanup;
}

export interface ResolvedStyle {
  values: ReadonlyMap<string, ResolvedValue>;
  effects?: NativeEffects;
  /** Present where the animation sets `position`. */
  pin?: PinState;
  /** Nobody can see the element move, so that values written inline will do, and cost nothing per frame. */
  idle: boolean;
}

export interface PinState {
  /** The element is fixed, and its scene is on screen. */
  pinned: boolean;
  /** It is fixed to the content of an inner scroller. */
  countersScroll: boolean;
}

export const constantBlend = (value: CssValue): Blend => ({ segment: { from: value, to: value }, share: 0 });

const DURATION_MS = 1000;

interface HeldBlend {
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
      const { from, to } = blend.segment;
      if (from !== shown?.segment.from || to !== shown.segment.to) {
        effect.setKeyframes([from, to].map((value) => ({ [keyframeName(property)]: clampedText(property, value) })));
      }
      if (blend.share !== shown?.share) seek(blend.share);
      shown = blend;
    },
    cancel: () => animation.cancel(),
  };
}

/** Some pages hide with a hair more than 0, so that the element counts as painted. */
const INVISIBLE_OPACITY = 0.01;
/** From this radius on, ordinary text cannot be read. */
const UNREADABLE_BLUR_PX = 4;

const argumentsOf = (name: string, value: string): string => value.split(`${name}(`)[1]?.split(/ round |\)/)[0] ?? "";

const percentOf = (length = ""): number => (length.endsWith("%") ? parseFloat(length) : 0);

function isClosedInset(clip: string): boolean {
  const [top, right = top, bottom = top, left = right] = argumentsOf("inset", clip).split(" ");
  return percentOf(top) + percentOf(bottom) >= 100 || percentOf(left) + percentOf(right) >= 100;
}

/** Whether all the corners of a polygon lie on one level or upright line. */
function isFlatPolygon(clip: string): boolean {
  const corners = argumentsOf("polygon", clip)
    .split(", ")
    .map((corner) => corner.split(" "));
  const isFlat = (axis: number): boolean => new Set(corners.map((corner) => parseFloat(corner[axis] ?? ""))).size === 1;
  return clip.startsWith("polygon") && !clip.includes("calc") && (isFlat(0) || isFlat(1));
}

/** For each property, whether a computed value of it hides an element. */
const HIDES: Readonly<Record<string, (computed: string) => boolean>> = {
  opacity: (opacity) => parseFloat(opacity) <= INVISIBLE_OPACITY,
  // A matrix that leaves no width or no height.
  transform: (transform) => /^matrix\((0, 0, [^,]+, [^,]+|[^,]+, [^,]+, 0, 0),/.test(transform),
  scale: (scale) => scale.split(" ").includes("0"),
  filter: (filter) => parseFloat(argumentsOf("blur", filter)) >= UNREADABLE_BLUR_PX,
  clipPath: (clip) => /^(circle|ellipse)\(0(px|%)/.test(clip) || isClosedInset(clip) || isFlatPolygon(clip),
};

/** Whether an author's rules hide an element, as they may until its entrance. A look such as a round clip does not. */
function hidesElement(element: Element, properties: readonly string[]): boolean {
  const computed = getComputedStyle(element);
  return properties.some((property) => HIDES[property]?.(computed.getPropertyValue(cssName(property))));
}

/** The properties that the running script has written, for each element. */
const written = /* #__PURE__ */ new Map<Element, Set<string>>();

function cancelTransitions(): void {
  const roots = new Set<Node & Partial<DocumentOrShadowRoot>>();
  for (const element of written.keys()) roots.add(element.getRootNode());
  // A detached element's root has no getAnimations(), and neither has jsdom.
  for (const animation of [...roots].flatMap((root) => root.getAnimations?.() ?? [])) {
    const { transitionProperty } = animation as Partial<CSSTransition>;
    const properties = transitionProperty && written.get((animation.effect as KeyframeEffect).target as Element);
    if (properties && [...properties].flatMap(longhandsOf).includes(transitionProperty)) animation.cancel();
  }
  written.clear();
}

/** Keeps an author's `transition` from easing a change that we have just made. Their own changes still ease. */
function skipTransition(element: Element, property: string): void {
  if (written.size === 0) afterWrites(cancelTransitions);
  memo(written, element, () => new Set<string>()).add(property);
}

export interface Writer {
  write(style: ResolvedStyle): void;
  /** Finds out what is still ours after the author may have written inline. `authors` are theirs for certain. */
  reconcile(authors: readonly string[]): void;
  /** Gives every property back. */
  clear(): void;
}

/** Line drawing needs the path's length normalised, which only this attribute does. */
const PATH_LENGTH = "pathLength";

export function createWriter(element: Styled, initial: InitialStyle): Writer {
  const { style } = element;
  const inline = new Map<string, CssValue>();
  const held = new Map<string, HeldBlend[]>();
  const released = new Map<string, { value: CssValue; stop: Cleanup | undefined }>();
  let running: { effects: NativeEffects; stop: Cleanup } | undefined;
  let last: ResolvedStyle | undefined;
  let reconciled = false;

  const inlineText = (property: string): string => style.getPropertyValue(cssName(property));

  /** Whether the author has set the property, a part of it, or a shorthand that includes it. */
  function isAuthors(property: string): boolean {
    if (inline.has(property) || style.length === 0) return false;
    const present = Array.from(style);
    return longhandsOf(property).some((longhand) => present.includes(longhand));
  }

  function hasInline(property: string, value: CssValue): boolean {
    if (property === PATH_LENGTH) return element.hasAttribute(PATH_LENGTH);
    const text = inlineText(property);
    return (
      text !== "" && (text === cssText(property, value) || text === normalText(property, clampedText(property, value)))
    );
  }

  /** The value is never parsed as more than that one property. */
  function setInline(property: string, value: CssValue | undefined): void {
    if (value === inline.get(property) || (value !== undefined && isAuthors(property))) return;
    if (value === undefined) inline.delete(property);
    else inline.set(property, value);
    if (property === PATH_LENGTH) return setPathLength(value);
    style.setProperty(cssName(property), value === undefined ? "" : clampedText(property, value));
    skipTransition(element, property);
  }

  function setPathLength(value: CssValue | undefined): void {
    if (value === undefined) element.removeAttribute(PATH_LENGTH);
    else element.setAttribute(PATH_LENGTH, String(value));
  }

  function hold(property: string, blends: readonly Blend[] = []): void {
    if (blends.length === 0 && !held.has(property)) return;
    const layers = memo(held, property, (): HeldBlend[] => []);
    for (const spare of layers.splice(blends.length)) spare.cancel();
    for (const [index, blend] of blends.entries()) {
      layers[index] ??= holdBlend(element, property, index === 0 ? "replace" : "add");
      layers[index].show(blend);
    }
    if (layers.length === 0) held.delete(property);
  }

  /** Without a value, the author's is back. */
  function set(property: string, value?: CssValue, blends?: readonly Blend[]): void {
    const covers = value !== undefined && isAuthors(property) && supportsWebAnimations(element);
    hold(property, blends ?? (covers ? [constantBlend(value)] : undefined));
    setInline(property, blends ? undefined : value);
  }

  // Rules that hide the element are the state that its entrance starts from. Those must not win.
  function keepVisible(): void {
    if (!hidesElement(element, [...released.keys()])) return;
    for (const [property, { value }] of released) set(property, value);
  }

  /** Only an opacity is released without a value. */
  function release(property: string, { value = 1, keptAtRest }: ResolvedValue): void {
    if (released.has(property)) return;
    set(property);
    released.set(property, { value, stop: keptAtRest ? keepAtRest(element, property, value) : undefined });
    skipTransition(element, property);
    afterWrites(keepVisible);
  }

  function reclaim(property: string): void {
    if (!released.has(property)) return;
    released.get(property)?.stop?.();
    released.delete(property);
    skipTransition(element, property);
  }

  /** Returns whether they are new. */
  function run(effects: NativeEffects | undefined): boolean {
    if (effects?.layout === running?.effects.layout && effects?.key === running?.effects.key) return false;
    running?.stop();
    running = effects && { effects, stop: effects.start(element) };
    return true;
  }

  function giveBackAllBut(kept?: ResolvedStyle["values"]): void {
    for (const property of last?.values.keys() ?? [...inline.keys()]) {
      if (kept?.has(property)) continue;
      reclaim(property);
      set(property);
    }
  }

  return {
    write(next) {
      giveBackAllBut(next.values);
      last = next;
      const hasNewEffects = run(next.effects);
      for (const [property, resolved] of next.values) {
        const { mode, value, blends } = resolved;
        if (mode === "released") {
          release(property, resolved);
          continue;
        }
        reclaim(property);
        if (mode === "script") set(property, value, blends);
        // An effect may take a frame to start, so it has its value beneath it.
        else if (mode === "default" || hasNewEffects) {
          hold(property);
          setInline(property, value);
        }
      }
    },
    reconcile(authors) {
      for (const [property, value] of inline) {
        if (authors.includes(property) || !hasInline(property, value)) inline.delete(property);
      }
      // A server may have drawn another value than we would. With no style of the author's, it can only be ours.
      const trusted = !reconciled && authors.length === 0;
      reconciled = true;
      for (const [property, value] of Object.entries(initial)) {
        if (value === undefined || inline.has(property) || authors.includes(property)) continue;
        if (hasInline(property, value)) inline.set(property, value);
        else if (trusted && inlineText(property)) inline.set(property, inlineText(property));
      }
      // React draws the initial style again when its `style` prop lets go of a property.
      for (const property of inline.keys()) if (last && !last.values.has(property)) set(property);
    },
    clear() {
      run(undefined);
      giveBackAllBut();
      last = undefined;
    },
  };
}
