import { version, type ReactElement } from "react";

/**
 * A component's default styles, as rules that any class of the user's overrides, which inline styles could not be.
 * Layered rules lose to unlayered ones, and this layer lies between the resets and the utilities of CSS frameworks.
 * React 19 hoists one copy for each name; React 18 leaves it in place. `css` is always a constant of ours.
 */
export function defaultStyles(name: string, css: string): ReactElement {
  const text = `@layer reset,theme,base;@layer components.scrollreel{${css}}`;
  // React 18 escapes a style's children on the server. Raw HTML, though, is refused under Trusted Types.
  const content = version < "19" ? { dangerouslySetInnerHTML: { __html: text } } : { children: text };
  return <style href={`scrollreel-${name}`} precedence="scrollreel" {...content} />;
}
