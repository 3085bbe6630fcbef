import type { Parents, RootContent } from "mdast";
import { isBlank, isTag, type Tag } from "./jsx.js";

/** A tag on the line after a paragraph or a table is parsed as a part of it, and would leave one of these empty. */
const WRAPPERS = new Set(["paragraph", "tableRow", "tableCell"]);

/** Removes the tags of one name from a tree, at any depth, and returns them in order. */
export function takeTags(parent: Parents, name: string): Tag[] {
  const taken: Tag[] = [];
  const children: RootContent[] = parent.children;
  const kept: RootContent[] = [];
  for (const child of children) {
    if (isTag(child) && child.name === name) {
      taken.push(child);
      continue;
    }
    const inner = "children" in child ? takeTags(child, name) : [];
    taken.push(...inner);
    if (inner.length === 0 || !isEmptyWrapper(child)) kept.push(child);
  }
  children.splice(0, children.length, ...kept);
  return taken;
}

function isEmptyWrapper(node: RootContent): boolean {
  return WRAPPERS.has(node.type) && "children" in node && node.children.every(isBlank);
}
