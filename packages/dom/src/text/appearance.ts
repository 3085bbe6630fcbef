// The styles that make a copy look like its original. What the original has in common with the root is inherited
// instead, so that an animation of a piece's colour, say, reaches it.
import { memo } from "@scrollreel/core/internal";

/** CSS properties by their CSS names. */
export type Declarations = Record<string, string>;

export interface Appearance {
  text: Declarations;
  isUnderlined: boolean;
  /** The element whose background is clipped to this text, if any. */
  gradient: Element | undefined;
  language: string;
}

const INHERITED = [
  "color",
  "direction",
  "font-family",
  "font-feature-settings",
  "font-kerning",
  "font-size",
  "font-stretch",
  "font-style",
  "font-variant",
  "font-variation-settings",
  "font-weight",
  "letter-spacing",
  "text-decoration-skip-ink",
  "text-transform",
  "text-underline-offset",
  "text-underline-position",
  "visibility",
  "word-spacing",
];
const DECORATION = [
  "text-decoration-line",
  "text-decoration-style",
  "text-decoration-color",
  "text-decoration-thickness",
];
const STROKE = ["-webkit-text-stroke-width", "-webkit-text-stroke-color"];
const BACKGROUND = [
  "background-color",
  "background-image",
  "background-position",
  "background-size",
  "background-repeat",
  "background-clip",
];
const OUTLINE = ["border-width", "border-style", "border-color", "border-radius", "box-shadow"];
const FILL = "-webkit-text-fill-color";
const TRANSPARENT = "rgba(0, 0, 0, 0)";

function pick(style: CSSStyleDeclaration, properties: readonly string[]): Declarations {
  return Object.fromEntries(properties.map((property) => [property, style.getPropertyValue(property)]));
}

export const hasGradientText = (element: Element): boolean => getComputedStyle(element).backgroundClip.includes("text");

export const backgroundOf = (element: Element): Declarations => pick(getComputedStyle(element), BACKGROUND);

/** The background, border and shadow of an element such as `mark` or `code`. Nothing if it has none. */
export function panelOf(element: Element): Declarations | undefined {
  const style = getComputedStyle(element);
  const isFilled = style.backgroundColor !== TRANSPARENT || style.backgroundImage !== "none";
  const isOutlined = style.borderWidth !== "0px" || style.boxShadow !== "none";
  if (hasGradientText(element) || !(isFilled || isOutlined)) return undefined;
  return pick(style, [...BACKGROUND, ...OUTLINE]);
}

/** What the rules that hide the original take away, and so cannot be inherited. */
function inkOf(style: CSSStyleDeclaration): Declarations {
  const ink: Declarations = {};
  if (style.getPropertyValue(FILL) !== style.color) ink[FILL] = style.getPropertyValue(FILL);
  if (style.textShadow !== "none") ink["text-shadow"] = style.textShadow;
  return style.webkitTextStrokeWidth === "0px" ? ink : { ...ink, ...pick(style, STROKE) };
}

function readAppearance(element: Element, root: Element): Appearance {
  const style = getComputedStyle(element);
  const rootStyle = getComputedStyle(root);
  const own = INHERITED.filter((property) => style.getPropertyValue(property) !== rootStyle.getPropertyValue(property));
  const text = { ...pick(style, own), ...inkOf(style) };

  // Underlines, gradients and opacity are not inherited, yet reach the text from any element around it.
  let underlined: Element | undefined;
  let gradient: Element | undefined;
  let opacity = 1;
  for (let outer: Element | null = element; outer && root.contains(outer); outer = outer.parentElement) {
    const outerStyle = getComputedStyle(outer);
    if (outerStyle.textDecorationLine !== "none") underlined ??= outer;
    if (hasGradientText(outer)) gradient ??= outer;
    if (outer !== root) opacity *= Number(outerStyle.opacity);
  }
  if (underlined) Object.assign(text, pick(getComputedStyle(underlined), DECORATION));
  if (opacity < 1) text.opacity = String(opacity);

  const language = element.closest("[lang]")?.getAttribute("lang") ?? "";
  return { text, isUnderlined: underlined !== undefined, gradient, language };
}

/** Reads the appearance of the text in each element once. */
export function createAppearanceReader(root: Element): (element: Element) => Appearance {
  const known = new Map<Element, Appearance>();
  return (element) => memo(known, element, () => readAppearance(element, root));
}
