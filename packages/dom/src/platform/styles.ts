// Gets our static rules into a page, above its resets and beneath its utility classes.
//
// Layers are ordered by their first mention. So a sheet that names one of the host's layers must come after the host's
// own sheets, as one in the body or an adopted one does. From the head, it would reorder them.
import { memo } from "@scrollreel/core/internal";
import { supportsAdoptedStyles } from "./supports.js";

/** Rules that lose to unlayered ones, and to those that stand directly in the host's layer of that name. */
export const layered = (css: string, hostLayer = "components"): string => `@layer ${hostLayer}.scrollreel{${css}}`;

/** The later layer wins, and names the other. On a page with a `utilities` layer only, `components` would be the later. */
const LAYER_PROBE =
  "@layer utilities.scrollreel{head{--scrollreel-layer:components}}" +
  "@layer components.scrollreel{head{--scrollreel-layer:utilities}}";

const hostLayers = /* #__PURE__ */ new WeakMap<Document, string>();
const sheets = /* #__PURE__ */ new WeakMap<Document, Map<string, CSSStyleSheet>>();

function createSheet(page: Document, css: string): CSSStyleSheet {
  const sheet = new (page.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** The lower of a page's `components` and `utilities` layers. The first call computes the page's styles. */
export function hostLayerOf(page: Document): string {
  return memo(hostLayers, page, () => {
    if (!page.head || !supportsAdoptedStyles(page)) return "components";
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, createSheet(page, LAYER_PROBE)];
    return getComputedStyle(page.head).getPropertyValue("--scrollreel-layer");
  });
}

/**
 * Makes rules apply to an element, in its document or its shadow root, and tells whether the browser could. A
 * constructed sheet needs no markup, and no content security policy forbids it.
 */
export function adoptStyles(element: Element, css: string, unlayered = ""): boolean {
  const page = element.ownerDocument;
  const top = element.getRootNode();
  const root = "adoptedStyleSheets" in top ? (top as ShadowRoot) : page;
  if (!page.defaultView || !supportsAdoptedStyles(root)) return false;
  const ofPage = memo(sheets, page, () => new Map<string, CSSStyleSheet>());
  const sheet = memo(ofPage, css, () => createSheet(page, layered(css, hostLayerOf(page) || undefined) + unlayered));
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return true;
}
