import type { ReactElement } from "react";

/**
 * A component's default styles, as rules that any class of the user's overrides, which inline styles could not be.
 * Layered rules lose to unlayered ones, and a layer within `base` loses to Tailwind's utilities too.
 * React 19 hoists one copy for each name; React 18 leaves it in place. `css` is always a constant of ours.
 */
export function defaultStyles(name: string, css: string): ReactElement {
  const html = { __html: `@layer base.scrollreel{${css}}` };
  return <style href={`scrollreel-${name}`} precedence="scrollreel" dangerouslySetInnerHTML={html} />;
}
