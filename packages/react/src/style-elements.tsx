// Style elements that a server component can render too. Their rules must be ours, or checked and escaped.
import { version, type ReactElement } from "react";
import { layered } from "@scrollreel/dom/internal";

/** React 19 moves a style that has a name to the head, once. React 18 leaves each in place. */
export const hoistsStyles: boolean = !(/* #__PURE__ */ version.startsWith("18."));

// React 18 escapes a style's children on the server. Raw HTML, though, is refused under Trusted Types.
export const styleContent = (text: string): object =>
  hoistsStyles ? { children: text } : { dangerouslySetInnerHTML: { __html: text } };

/** In the head it may come before the host's sheets. So it names no layer but our own, or it would reorder theirs. */
export function hoistedStyle(name: string, css: string): ReactElement {
  const text = hoistsStyles ? `@layer scrollreel{${css}}` : layered(css);
  return <style href={`scrollreel-${name}`} precedence="scrollreel" suppressHydrationWarning {...styleContent(text)} />;
}

/** An element that React leaves in place, where it keeps its nonce, and loses to the host's utility classes. */
export function styleInPlace(css: string, nonce: string | undefined): ReactElement {
  return <style nonce={nonce} suppressHydrationWarning {...styleContent(layered(css))} />;
}
