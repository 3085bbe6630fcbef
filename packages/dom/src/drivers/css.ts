// Between React's names and values and the browser's.
import { memo, type CssValue } from "@scrollreel/core/internal";
import { supportsStyle } from "../platform/supports.js";

export type Styled = Element & ElementCSSInlineStyle;

const names = /* #__PURE__ */ new Map<string, string>();
const numberKinds = /* #__PURE__ */ new Map<string, "fraction" | "whole" | "pixels">();
const longhands = /* #__PURE__ */ new Map<string, string[]>();

export const isVariable = (property: string): boolean => property.startsWith("--");

/** A property's name in a stylesheet. */
export function cssName(property: string): string {
  return memo(names, property, () =>
    property.startsWith("-") ? property : property.replace(/[A-Z]/g, "-$&").toLowerCase(),
  );
}

/** A property's name in the keyframes of a Web Animation, where two names are taken. */
export function keyframeName(property: string): string {
  if (property === "offset") return "cssOffset";
  if (property === "float") return "cssFloat";
  return isVariable(property) ? property : property.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

// Asking the browser which properties take a bare number gives React's rule without React's list.
function numberKindOf(name: string): "fraction" | "whole" | "pixels" {
  if (name === "opacity" || isVariable(name) || supportsStyle(name, "1.5")) return "fraction";
  return supportsStyle(name, "1") ? "whole" : "pixels";
}

export function cssText(property: string, value: CssValue): string {
  if (typeof value === "string") return value;
  const kind = memo(numberKinds, property, () => numberKindOf(cssName(property)));
  if (kind === "pixels") return `${value}px`;
  return String(kind === "whole" ? Math.round(value) : value);
}

/** These take any number, and are written on every frame, so they are not worth asking about. */
const UNBOUNDED: readonly string[] = ["opacity", "transform"];
const NONZERO_NUMBER = /(?<=^|[\s(,/])-?(?=[\d.]*[1-9])[\d.]+[a-z%]*/g;

/** A browser refuses a number out of range, such as `blur(-1px)`, but clamps it inside `calc()`. */
export function clampedText(property: string, value: CssValue): string {
  const text = cssText(property, value);
  if (UNBOUNDED.includes(property) || supportsStyle(cssName(property), text)) return text;
  const clamped = text.replace(NONZERO_NUMBER, "calc($&)");
  return supportsStyle(cssName(property), clamped) ? clamped : text;
}

/** A declaration on an element that is in no page. */
function scratchStyle(property: string, text: string): CSSStyleDeclaration {
  const { style } = document.createElement("div");
  style.setProperty(cssName(property), text);
  return style;
}

/** A value as an inline style gives it back. */
export function normalText(property: string, text: string): string {
  return scratchStyle(property, text).getPropertyValue(cssName(property));
}

/** The properties that a shorthand sets, or a longhand itself. */
export function longhandsOf(property: string): string[] {
  return memo(longhands, property, () => Array.from(scratchStyle(property, "initial")));
}
