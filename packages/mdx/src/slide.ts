import type { Root, RootContent } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx";
import { element, isBlank } from "./jsx.js";
import { slideWithNotes } from "./notes.js";
import type { Report } from "./report.js";
import { checkSlideProp, checkTag, isDeckProp, isSlideProp } from "./settings.js";
import { startsSlide } from "./syntax.js";
import { takeTags } from "./take-tags.js";

/** The nodes between one `---` and the next. */
export function splitAtBreaks(nodes: readonly RootContent[]): RootContent[][] {
  let section: RootContent[] = [];
  const sections = [section];
  for (const node of nodes) {
    if (startsSlide(node)) {
      section = [];
      sections.push(section);
    } else {
      section.push(node);
    }
  }
  return sections;
}

/** YAML between two breaks is a slide's settings in other tools. Here it would be a slide that reads "layout: title". */
function refuseStrayYaml([first, ...others]: RootContent[], report: Report): void {
  const text = others.length === 0 && first?.type === "paragraph" ? first.children[0] : undefined;
  if (text?.type !== "text") return;
  const keys = Array.from(text.value.matchAll(/^\w+(?=: )/gm), ([key]) => key);
  if (keys.some((key) => isSlideProp(key) || isDeckProp(key))) {
    report.fail(
      'front matter must start on the first line of the file. A slide takes its props as in <Slide layout="title" />.',
      text,
    );
  }
}

/** A section as a `Slide`, or undefined if it shows nothing. */
export function toSlide(
  nodes: RootContent[],
  declared: ReadonlySet<string>,
  report: Report,
): MdxJsxFlowElement | undefined {
  if (nodes.every(isBlank)) return undefined;
  refuseStrayYaml(nodes, report);

  const section: Root = { type: "root", children: nodes };
  const notes = declared.has("Notes") ? [] : takeTags(section, "Notes");
  const [settings, second] = takeTags(section, "Slide");
  if (second) report.fail("this slide already has a <Slide>. Put --- between slides.", second);
  if (settings) checkTag(settings, checkSlideProp, report);

  const attributes = settings?.attributes ?? [];
  const content = [...(settings?.children ?? []), ...section.children];
  const slide = notes.length > 0 ? slideWithNotes(attributes, notes, content) : element("Slide", attributes, content);
  return { ...slide, position: nodes[0]?.position };
}
