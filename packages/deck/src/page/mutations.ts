import type { Cleanup } from "@scrollreel/dom/internal";

export function isElement(node: EventTarget | null): node is Element {
  // Not `instanceof`, which fails for a deck that is rendered into another window.
  return node !== null && "matches" in node;
}

/** Calls the listener when an element that matches is put anywhere inside the root, or is moved there. */
export function onAdded(root: Element, selector: string, listener: () => void): Cleanup {
  const holdsMatch = (node: Node): boolean =>
    isElement(node) && (node.matches(selector) || node.querySelector(selector) !== null);
  const observer = new MutationObserver((changes) => {
    if (changes.some(({ addedNodes }) => Array.from(addedNodes).some(holdsMatch))) listener();
  });
  observer.observe(root, { childList: true, subtree: true });
  return () => observer.disconnect();
}
