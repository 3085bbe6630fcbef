import { version, type ReactElement } from "react";
import { layered } from "@scrollreel/dom/internal";

/** React 19 moves a style that has a name to the head, once. React 18 leaves each in place. */
export const hoistsStyles: boolean = !(/* #__PURE__ */ version.startsWith("18."));

// React 18 escapes a style's children on the server. Raw HTML, though, is refused under Trusted Types.
const contentOf = (text: string): object =>
  hoistsStyles ? { children: text } : { dangerouslySetInnerHTML: { __html: text } };

/**
 * A component's default styles, as rules that any class of the user's overrides, which inline styles could not be.
 * The rules must be ours, or checked and escaped.
 */
export function defaultStyles(name: string, css: string, unlayered = ""): ReactElement {
  return <style href={`scrollreel-${name}`} precedence="scrollreel" {...contentOf(layered(css) + unlayered)} />;
}

/** The same rules in an element that React leaves in place, since hoisting would drop its nonce. */
export function styleInPlace(css: string, nonce: string | undefined): ReactElement {
  return <style nonce={nonce} suppressHydrationWarning {...contentOf(layered(css))} />;
}
