// No event says that an element has moved. But it moves only when an ancestor, or a neighbour of one, changes its size
// or its style, comes or goes.
import { memo } from "@scrollreel/core/internal";
import { createResizeObserver } from "../platform/observers.js";
import { isHtml, parentOf } from "./ancestors.js";
import { affectsLayout } from "./animated-layout.js";

export interface LayoutListeners {
  /** Called while the browser reports sizes, just before it paints. */
  onResize(): void;
  onRestyle(): void;
  /** Elements have come or gone, so the watch itself is out of date. */
  onRestructure(): void;
}

const ATTRIBUTES = { attributes: true, attributeOldValue: true };

/** The declarations of a `style` attribute that could move something. */
function layoutDeclarations(text: string): string {
  const declarations = text.split(";").map((declaration) => declaration.trim());
  return declarations.filter((each) => each && affectsLayout(each.slice(0, each.indexOf(":")))).join(";");
}

function restyles({ type, target, attributeName, oldValue }: MutationRecord): boolean {
  if (type !== "attributes" || !attributeName) return true;
  // The drivers' own marks.
  if (attributeName.startsWith("data-scrollreel-")) return false;
  const [before, now] = [oldValue, (target as Element).getAttribute(attributeName)];
  // Animations write `style` in every frame.
  if (attributeName === "style") return layoutDeclarations(before ?? "") !== layoutDeclarations(now ?? "");
  return before !== now;
}

/** An inline element, or one with `display: contents`, has no size to observe. Its content has. */
function hasNoOwnSize(element: Element): boolean {
  if (!isHtml(element)) return false;
  const { display } = getComputedStyle(element);
  return display === "inline" || display === "contents";
}

function watchDocument(page: Document, elements: readonly Element[], listeners: LayoutListeners): () => void {
  const sizes = createResizeObserver(page, listeners.onResize);
  const changes = new (page.defaultView ?? window).MutationObserver((records) => {
    if (records.some(({ type }) => type === "childList")) listeners.onRestructure();
    else if (records.some(restyles)) listeners.onRestyle();
  });
  const parents = new Set<ParentNode>();

  function watchChildren(parent: ParentNode): void {
    if (parents.has(parent)) return;
    parents.add(parent);
    changes.observe(parent, { childList: true, ...ATTRIBUTES });
    for (const node of parent.childNodes) {
      if (node.nodeType === node.TEXT_NODE) changes.observe(node, { characterData: true });
    }
    for (const child of parent.children) watchBox(child);
  }

  function watchBox(element: Element): void {
    sizes.observe(element, { box: "border-box" });
    if (!parents.has(element)) changes.observe(element, ATTRIBUTES);
    // The text of a `style` is rules, which can move anything.
    if (element.localName !== "style" && !hasNoOwnSize(element)) return;
    watchChildren(element);
    if (element.shadowRoot) watchChildren(element.shadowRoot);
  }

  const seen = new Set<Element>();
  for (const element of elements) {
    for (let at: Element | undefined = element; at && !seen.has(at); at = parentOf(at)) {
      seen.add(at);
      if (at.parentNode) watchChildren(at.parentNode);
    }
  }
  // Style sheets come and go there.
  if (page.head) changes.observe(page.head, { childList: true, characterData: true, subtree: true });
  return () => {
    sizes.disconnect();
    changes.disconnect();
  };
}

/** Reports whatever could move or resize the elements. */
export function watchLayout(elements: readonly Element[], listeners: LayoutListeners): () => void {
  const byDocument = new Map<Document, Element[]>();
  for (const element of elements) memo(byDocument, element.ownerDocument, (): Element[] => []).push(element);
  const stops = [...byDocument].map(([page, within]) => watchDocument(page, within, listeners));
  return () => {
    for (const stop of stops) stop();
  };
}
