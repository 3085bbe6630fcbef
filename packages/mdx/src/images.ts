import type { Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { isBlank } from "./jsx.js";

const isImage = ({ type }: RootContent): boolean => type === "image" || type === "imageReference";

/** Markdown puts an image in a paragraph. Layouts size and place one that stands by itself. */
export function unwrapImages(tree: Root): void {
  visit(tree, "paragraph", (paragraph, index, parent) => {
    const shown = paragraph.children.filter((child) => !isBlank(child));
    const [image] = shown;
    if (shown.length !== 1 || !image || !isImage(image) || !parent || index === undefined) return;
    const siblings: RootContent[] = parent.children;
    siblings[index] = image;
  });
}
