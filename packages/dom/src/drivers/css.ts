import { memo, type CssValue } from "@scrollreel/core/internal";

export type Styled = Element & ElementCSSInlineStyle;

const known = /* #__PURE__ */ new Map<string, [name: string, spell: (value: number) => string]>();

// Asking the browser which properties take a bare number gives React's rule without React's list.
function describe(property: string): [name: string, spell: (value: number) => string] {
  return memo(known, property, () => {
    const name = property[0] === "-" ? property : property.replace(/[A-Z]/g, "-$&").toLowerCase();
    const [fraction, whole] = ["1.5", "1"].map((number) => CSS.supports(name, number));
    return [name, (value) => (fraction ? `${value}` : whole ? `${Math.round(value)}` : `${value}px`)];
  });
}

export function cssText(property: string, value: CssValue = ""): string {
  return typeof value === "number" ? describe(property)[1](value) : value;
}

/** Sets one property, or removes it. The value is never parsed as more than that one property. */
export function writeStyle(element: Styled, property: string, value: CssValue | undefined): void {
  // Line drawing needs the path's length normalised, which only an attribute does.
  if (property !== "pathLength") element.style.setProperty(describe(property)[0], cssText(property, value));
  else if (value) element.setAttribute(property, `${value}`);
  else element.removeAttribute(property);
}
