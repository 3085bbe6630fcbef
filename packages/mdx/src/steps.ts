import type { List, ListItem, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { attribute, element, isBlank, isTag, type Attribute } from "./jsx.js";

/** An item's content as Markdown would render it: with no paragraphs in a tight list, and with a task's checkbox. */
function contentOf(item: ListItem, isTight: boolean): RootContent[] {
  const content = item.children.flatMap<RootContent>((child) =>
    isTight && child.type === "paragraph" ? child.children : [child],
  );
  if (typeof item.checked !== "boolean") return content;
  const box = [attribute("type", "checkbox"), attribute("checked", item.checked), attribute("disabled", true)];
  return [element("input", box), { type: "text", value: " " }, ...content];
}

function listOfSteps(list: List, attributes: Attribute[]): RootContent {
  const isTight = !list.spread && !list.children.some((item) => item.spread);
  const items = list.children.map((item) =>
    element("Step", [attribute("as", "li"), ...attributes], contentOf(item, isTight)),
  );
  // It stays a Markdown list, so that the file's `components` apply to it as to any other.
  return { ...list, children: items as RootContent[] as ListItem[] };
}

function toSteps(block: RootContent, attributes: Attribute[]): RootContent {
  if (isBlank(block)) return block;
  return block.type === "list" ? listOfSteps(block, attributes) : element("Step", attributes, [block]);
}

/** Replaces each `<Steps>` by its content, in which every list item and every other block has become a `Step`. */
export function expandSteps(tree: Root): void {
  visit(tree, (node, index, parent) => {
    if (!isTag(node) || node.name !== "Steps" || !parent || index === undefined) return undefined;
    const siblings: RootContent[] = parent.children;
    siblings.splice(index, 1, ...node.children.map((block) => toSteps(block, node.attributes)));
    // The steps may hold `<Steps>` of their own.
    return index;
  });
}
