import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";
import { toDeck } from "./deck.js";
import { reportSyntaxErrors } from "./syntax-errors.js";
import { withDeckSyntax } from "./syntax.js";

export interface SlidesOptions {
  /** Only files whose path ends with this, such as ".deck.mdx", become decks. Default: every file does. */
  suffix?: string;
}

/**
 * A remark plugin that makes the default export of a compiled MDX file a whole deck.
 * Its signature names no type of unified's, so that it compiles in a project that cannot see them.
 */
export default function slides(
  this: unknown,
  options?: SlidesOptions,
): (tree: unknown, file: unknown) => Promise<void> {
  const processor = this as Processor | undefined;
  const parse = processor?.parser;
  if (!processor || !parse) {
    throw new Error("scrollreel: scrollreel/mdx was called. Pass it uncalled, as in remarkPlugins: [slides].");
  }
  const suffix = options?.suffix ?? "";
  if (typeof suffix !== "string") throw new Error('scrollreel: suffix is not a string. Pass one such as ".deck.mdx".');
  const isDeck = (file: VFile): boolean => (file.path ?? "").endsWith(suffix);

  processor.parser = (text, file) => {
    if (!isDeck(file)) return parse(text, file);
    return reportSyntaxErrors(file, () => withDeckSyntax(processor, () => parse(text, file)));
  };
  return async (tree, file) => {
    if (isDeck(file as VFile)) await toDeck(tree as Root, file as VFile, processor);
  };
}
