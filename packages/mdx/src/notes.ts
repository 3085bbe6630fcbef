import type { Root, RootContent } from "mdast";
import type { MdxjsEsm, MdxJsxFlowElement } from "mdast-util-mdx";
import type { Processor } from "unified";
import { moduleCode } from "./imports.js";
import { attribute, element, type Attribute, type Tag } from "./jsx.js";

export const SLIDE_WITH_NOTES = "ScrollreelSlideWithNotes";

/**
 * Later plugins, such as KaTeX, work on children and never on attributes. So notes travel as a child, and this
 * component in the compiled file makes them a prop.
 */
const COMPONENT = `export function ${SLIDE_WITH_NOTES}({ children: [notes, content], ...props }) {
  return <Slide {...props} notes={notes}>{content}</Slide>;
}`;

/** The component's declaration. It is not exported, but MDX parses no other statement. */
export function slideWithNotesCode(processor: Processor): MdxjsEsm {
  const [node] = (processor.parse(COMPONENT) as Root).children;
  const statement = node?.type === "mdxjsEsm" ? node.data?.estree?.body[0] : undefined;
  if (statement?.type !== "ExportNamedDeclaration" || !statement.declaration) {
    throw new Error("scrollreel: scrollreel/mdx is not running in an MDX compiler. Pass it in MDX's remarkPlugins.");
  }
  return moduleCode([statement.declaration]);
}

function blocksOf(notes: Tag): RootContent[] {
  const children: RootContent[] = notes.children;
  const isInline = notes.type === "mdxJsxTextElement" || children.some(({ type }) => type === "text");
  return isInline ? [element("p", [], children)] : children;
}

export function slideWithNotes(attributes: Attribute[], notes: Tag[], content: RootContent[]): MdxJsxFlowElement {
  // The presenter view keeps the line breaks of plain notes. Those of Markdown mean nothing.
  const prose = element("div", [attribute("style", { whiteSpace: "normal" })], notes.flatMap(blocksOf));
  return element(SLIDE_WITH_NOTES, attributes, [prose, element(null, [], content)]);
}
