import { lineage } from "./ancestors.js";

/**
 * Reports whatever could move or resize the scenes. No event says that an element has moved, but it moves only when
 * an ancestor, or a sibling of one, changes its size, comes or goes. `restructured` means that the watch is out of date.
 */
export function watchLayout(
  scenes: Iterable<{ element: Element }>,
  resized: () => void,
  restructured: () => void,
): () => void {
  const sizes = new ResizeObserver(resized);
  const children = new MutationObserver(restructured);
  const seen = new Set<Node>();
  for (const { element } of scenes) {
    for (const { parentNode } of lineage(element)) {
      if (!parentNode || seen.has(parentNode)) continue;
      seen.add(parentNode);
      children.observe(parentNode, { childList: true });
      for (const sibling of parentNode.children) sizes.observe(sibling, { box: "border-box" });
    }
  }
  return () => {
    sizes.disconnect();
    children.disconnect();
  };
}
