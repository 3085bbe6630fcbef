// The few rules that drivers switch on by attribute. A constructed sheet needs no markup, which an element of the
// author's may have no room for, and no content security policy forbids it.
import { memo } from "@scrollreel/core/internal";
import { layered } from "../platform/layered.js";
import { supportsAdoptedStyles } from "../platform/supports.js";

export const CLIP_ATTRIBUTE = "data-scrollreel-clip";
export const restAttribute = (name: string): string => `data-scrollreel-rest-${name}`;
export const restVariable = (name: string): string => `--scrollreel-rest-${name}`;

/** Even where they change nothing, these stack an element, or hold its positioned children. */
export const KEPT_AT_REST: readonly string[] = ["transform", "translate", "scale", "rotate", "filter", "clip-path"];

function rules(): string {
  const resting = KEPT_AT_REST.map((name) => `:where([${restAttribute(name)}]){${name}:var(${restVariable(name)})}`);
  const clipping = `:where([${CLIP_ATTRIBUTE}]){overflow-x:clip}[${CLIP_ATTRIBUTE}=scroller]{overflow-x:hidden!important}`;
  return layered(resting.join("") + clipping);
}

const sheets = /* #__PURE__ */ new WeakMap<Document, CSSStyleSheet>();

/** Makes sure that the rules apply to an element, in its document or its shadow root. */
export function adoptSheet(element: Element): void {
  const root = element.getRootNode() as Node & DocumentOrShadowRoot;
  const view = element.ownerDocument.defaultView;
  if (!view || !supportsAdoptedStyles(root)) return;
  const sheet = memo(sheets, element.ownerDocument, () => {
    const created = new view.CSSStyleSheet();
    created.replaceSync(rules());
    return created;
  });
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
