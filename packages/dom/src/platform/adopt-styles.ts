import { memo } from "@scrollreel/core/internal";
import { supportsAdoptedStyles } from "./supports.js";

const sheets = /* #__PURE__ */ new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Makes rules apply to an element, in its document or its shadow root, and tells whether the browser could. A
 * constructed sheet needs no markup, and no content security policy forbids it.
 */
export function adoptStyles(element: Element, css: string): boolean {
  const page = element.ownerDocument;
  const top = element.getRootNode();
  const root = "adoptedStyleSheets" in top ? (top as ShadowRoot) : page;
  const view = page.defaultView;
  if (!view || !supportsAdoptedStyles(root)) return false;
  const ofPage = memo(sheets, page, () => new Map<string, CSSStyleSheet>());
  const sheet = memo(ofPage, css, () => {
    const created = new view.CSSStyleSheet();
    created.replaceSync(css);
    return created;
  });
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  return true;
}
