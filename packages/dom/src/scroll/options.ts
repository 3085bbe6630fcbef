// The options of a scene, and the offsets that they are given in.
import { memo, reportOnce } from "@scrollreel/core/internal";
import { supportsStyle } from "../platform/supports.js";
import { oncePerPass, override } from "./pass.js";

type Unit =
  | "px"
  | "%"
  | `${"" | "r"}${"em" | "ex" | "ch" | "lh" | "cap" | "ic"}`
  | `${"v" | "sv" | "lv" | "dv" | "cq"}${"w" | "h" | "i" | "b" | "min" | "max"}`
  | ("cm" | "mm" | "Q" | "in" | "pt" | "pc");

/** Pixels, a percentage of the viewport such as "20%", or any CSS length. */
export type Offset =
  | number
  | "0"
  | `${number}${Unit}`
  | `${"calc" | "min" | "max" | "clamp" | "round" | "var" | "env"}(${string})`;

export interface ScrollOptions {
  /** The element that scrolls, or a ref to it. Default: the nearest ancestor that really scrolls, else the window. */
  scrollParent?: Element | Window | { readonly current: Element | null } | null;
  /** The direction of scrolling. Default: "y". */
  axis?: "x" | "y";
  /** How much of the scroller's top a fixed header covers. On the x axis, of the side where it starts. Default: 0. */
  inset?: Offset;
  /** "script" keeps every property off the browser's own scroll-driven animations. Default: "auto". */
  driver?: "auto" | "native" | "script";
  /** Milliseconds in which progress makes up 63% of its lag behind the scroll. Needs the script driver. Default: 0. */
  smooth?: number;
  /** Draws each scene's ranges, progress and driver. Development builds only. Default: false. */
  debug?: boolean;
}

export interface SceneOptions extends ScrollOptions {
  /** How far inside the viewport the scene must be before it starts to enter. Default: 0. */
  start?: Offset;
  /** How far from the viewport's edge the scene's exit ends. Default: 0. */
  end?: Offset;
  /** Keeps the phases within what can be scrolled, for scenes at the very top or bottom. Default: false. */
  clamp?: boolean;
}

const DIMENSION = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/i;
const FUNCTION = /^[a-z]+\([^;{}]*\)$/i;
const PERCENTAGE = /([\d.]+)%/g;
/** Units that mean the same on every element of a document. */
const DOCUMENT_UNIT = /^(?:r|[sld]?v)/;

/** Whether it has the form of an offset. Only a browser can tell more. */
export function isOffset(value: unknown): value is Offset {
  if (typeof value !== "string") return Number.isFinite(value);
  return DIMENSION.test(value.trim()) || FUNCTION.test(value);
}

export function wrongOffset(value: unknown): string {
  return `"${value}" is no offset. Use pixels, a percentage like "20%", or a CSS length like "4rem".`;
}

/** An offset as CSS, in which a percentage is so many of `percentUnit`. */
export function offsetToCss(offset: Offset, percentUnit: string): string {
  const plain = Number(offset);
  return Number.isNaN(plain) ? String(offset).replace(PERCENTAGE, `$1${percentUnit}`) : `${plain}px`;
}

/** Has the browser compute a length, in a property that takes any and has no bearing on layout. */
function computeLength(text: string, element: Element, screen: number): number {
  const inPixels = text.replace(PERCENTAGE, (_, percent: string) => `${(Number(percent) * screen) / 100}px`);
  // The added pixel tells a length of 0 from a variable that is not set.
  const value = `calc(${inPixels} + 1px)`;
  if (!supportsStyle("background-position-x", value)) return NaN;
  const probe = override(element, { backgroundPositionX: value });
  const [computed = ""] = getComputedStyle(element).backgroundPositionX.split(",");
  probe.cancel();
  // A percentage that came from a variable is still there, as in "calc(10% - 4px)".
  const terms = [...computed.replaceAll(" ", "").matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(px|%)/g)];
  if (computed === "0%") return NaN;
  return terms.reduce((sum, [, amount, unit]) => sum + Number(amount) * (unit === "%" ? screen / 100 : 1), -1);
}

const lengthsIn = /* #__PURE__ */ oncePerPass(() => new Map<string, number>());

function resolve(offset: Offset, element: Element, screen: number): number {
  const text = String(offset).trim();
  const [, amount, unit] = DIMENSION.exec(text) ?? [];
  if (unit === "" || unit === "px") return Number(amount);
  if (unit === "%") return (Number(amount) * screen) / 100;
  const compute = (): number => computeLength(text, element, screen);
  const shared = unit !== undefined && DOCUMENT_UNIT.test(unit);
  return shared ? memo(lengthsIn(element.ownerDocument.documentElement), text, compute) : compute();
}

/** An offset in pixels, as it computes on an element. `screen` is 100%. A wrong one is reported, and counts as 0. */
export function toPixels(offset: Offset | undefined, element: Element, screen: number): number {
  if (offset == null) return 0;
  const pixels = isOffset(offset) ? resolve(offset, element, screen) : NaN;
  if (Number.isFinite(pixels)) return pixels;
  if (process.env.NODE_ENV !== "production") reportOnce(wrongOffset(offset));
  return 0;
}
