import type { Root, RootContent } from "mdast";
import type { Processor } from "unified";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { highlightFences } from "./fences.js";
import { readFrontMatter } from "./front-matter.js";
import { unwrapImages } from "./images.js";
import { deckImport, declaredNames } from "./imports.js";
import { element, isTag, spreadPropsExcept, type Attribute } from "./jsx.js";
import { SLIDE_WITH_NOTES, slideWithNotesCode } from "./notes.js";
import { createReport, type Report } from "./report.js";
import { checkDeckProp, checkTag } from "./settings.js";
import { splitAtBreaks, toSlide } from "./slide.js";
import { expandSteps } from "./steps.js";

/** MDX takes `components`, and Next.js gives every page the other two. They must not reach the deck's element. */
const FOREIGN_PROPS = ["components", "params", "searchParams"];

interface Parts {
  /** What belongs to the file, and to no slide: front matter, imports, exports and the definitions of links. */
  preamble: RootContent[];
  deckProps: Attribute[];
  content: RootContent[];
}

function separateParts(tree: Root, report: Report): Parts {
  const parts: Parts = { preamble: [], deckProps: [], content: [] };
  for (const node of tree.children) {
    if (node.type === "yaml") {
      parts.deckProps.push(...readFrontMatter(node, report));
      parts.preamble.push(node);
    } else if (node.type === "mdxjsEsm" || node.type === "definition") {
      parts.preamble.push(node);
    } else if (isTag(node) && node.name === "Deck") {
      checkTag(node, checkDeckProp, report);
      parts.deckProps.push(...node.attributes);
      parts.content.push(...node.children);
    } else {
      parts.content.push(node);
    }
  }
  return parts;
}

/** Markdown gathers footnotes at the end of the page, which is outside the deck. */
function refuseFootnotes(tree: Root, report: Report): void {
  visit(tree, "footnoteDefinition", (footnote) => {
    report.fail("a deck has no footnotes. Write the note on its slide, in <small>.", footnote);
  });
}

/** Rewrites a file's tree as one `Deck`. The props that the compiled component is given win over the file's. */
export async function toDeck(tree: Root, file: VFile, processor: Processor): Promise<void> {
  const report = createReport(file);
  const declared = declaredNames(tree);
  refuseFootnotes(tree, report);
  await highlightFences(tree, report);
  unwrapImages(tree);
  if (!declared.has("Steps")) expandSteps(tree);

  const { preamble, deckProps, content } = separateParts(tree, report);
  const slides = splitAtBreaks(content).flatMap((section) => toSlide(section, declared, report) ?? []);
  preamble.push(deckImport(declared));
  if (slides.some(({ name }) => name === SLIDE_WITH_NOTES)) preamble.push(slideWithNotesCode(processor));

  tree.children = [...preamble, element("Deck", [...deckProps, spreadPropsExcept(FOREIGN_PROPS)], slides)];
}
