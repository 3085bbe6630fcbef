// Walking up the tree that layout uses.
import type { BrowserWindow } from "./supports.js";

/** What an element is laid out within, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  const parent = element.assignedSlot ?? element.parentElement;
  return parent ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** An element and all that it is laid out within, innermost first. */
export function inclusiveAncestors(element: Element | null | undefined): Element[] {
  const ancestors: Element[] = [];
  for (let at = element; at; at = parentOf(at)) ancestors.push(at);
  return ancestors;
}

/** Whether it is the root element or the body, which stand for the page itself. */
export function isPageRoot(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element === body || element === documentElement;
}

/** Unlike `instanceof`, this holds for the elements of an iframe too. */
export function isHtml(element: Element): element is HTMLElement {
  return "offsetTop" in element;
}

export function isDisplayed(element: Element): boolean {
  return element.checkVisibility?.() ?? element.getClientRects().length > 0;
}

export const windowOf = (element: Element): BrowserWindow => element.ownerDocument.defaultView ?? window;
