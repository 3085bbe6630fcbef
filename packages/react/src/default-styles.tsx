import { version, type ReactElement } from "react";
import { layered } from "@scrollreel/dom/internal";

/**
 * A component's default styles, as rules that any class of the user's overrides, which inline styles could not be.
 * React 19 hoists one copy for each name; React 18 leaves it in place. The rules are always constants of ours.
 */
export function defaultStyles(name: string, css: string, unlayered = ""): ReactElement {
  const text = layered(css) + unlayered;
  // React 18 escapes a style's children on the server. Raw HTML, though, is refused under Trusted Types.
  const isReact18 = version.startsWith("18.");
  const content = isReact18 ? { dangerouslySetInnerHTML: { __html: text } } : { children: text };
  return <style href={`scrollreel-${name}`} precedence="scrollreel" {...content} />;
}
