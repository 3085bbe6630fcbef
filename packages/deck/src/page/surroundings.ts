/** The siblings of an element and of each of its ancestors: the rest of the page. */
export function surroundingsOf(root: Element): Element[] {
  const found: Element[] = [];
  let inner = root;
  while (inner.parentElement && inner !== root.ownerDocument.body) {
    for (const sibling of inner.parentElement.children) if (sibling !== inner) found.push(sibling);
    inner = inner.parentElement;
  }
  return found;
}

/** Gives an attribute to the elements that lack it, and returns how to take it off them again. */
export function markAll(elements: Element[], attribute: string): () => void {
  const marked = elements.filter((element) => !element.hasAttribute(attribute));
  for (const element of marked) element.setAttribute(attribute, "");
  return () => {
    for (const element of marked) element.removeAttribute(attribute);
  };
}
