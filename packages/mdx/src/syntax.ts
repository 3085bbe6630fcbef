import type { CompileContext, Token } from "mdast-util-from-markdown";
import type { RootContent } from "mdast";
import { thematicBreak } from "micromark-core-commonmark";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import type { Processor } from "unified";

declare module "mdast" {
  interface ThematicBreakData {
    /** Whether it was written as `---`, and not as `***`, `___` or `- - -`. */
    startsSlide?: boolean;
  }
}

declare module "unified" {
  interface Data {
    micromarkExtensions?: unknown[];
    fromMarkdownExtensions?: unknown[];
    toMarkdownExtensions?: unknown[];
  }
}

const DASH = 0x2d;

/** Markdown reads `---` under a line of text as a heading's underline. Trying a break first makes it a break there too. */
const breakBeforeUnderline = { flow: { [DASH]: thematicBreak } };

/** The tree does not otherwise say which characters a break was written with. */
function markSlideBreak(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1);
  if (node?.type === "thematicBreak" && this.sliceSerialize(token).startsWith("---")) node.data = { startsSlide: true };
}

export function startsSlide(node: RootContent): boolean {
  return node.type === "thematicBreak" && node.data?.startsSlide === true;
}

/** Teaches the parser front matter, tables and slide breaks for one call, so that files that are no decks keep theirs. */
export function withDeckSyntax<Tree>(processor: Processor, parse: () => Tree): Tree {
  const data = processor.data();
  const { micromarkExtensions = [], fromMarkdownExtensions = [], toMarkdownExtensions = [] } = data;
  data.micromarkExtensions = [...micromarkExtensions, breakBeforeUnderline];
  data.fromMarkdownExtensions = [...fromMarkdownExtensions, { exit: { thematicBreakSequence: markSlideBreak } }];
  data.toMarkdownExtensions = [...toMarkdownExtensions];
  // Later extensions are tried first, so the `---` that opens front matter is not taken for a break.
  remarkFrontmatter.call(processor);
  remarkGfm.call(processor);
  try {
    return parse();
  } finally {
    Object.assign(data, { micromarkExtensions, fromMarkdownExtensions, toMarkdownExtensions });
  }
}
