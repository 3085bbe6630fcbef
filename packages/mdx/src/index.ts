import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";
import { toDeck } from "./deck.js";
import { locateSyntaxErrors } from "./syntax-errors.js";
import { extendSyntax } from "./syntax.js";

/**
 * A remark plugin that makes the default export of a compiled MDX file a whole deck.
 * Its signature names no type of unified's, so that it compiles in a project that cannot see them.
 */
export default function slides(this: unknown): (tree: unknown, file: unknown) => Promise<void> {
  const processor = this as Processor;
  extendSyntax(processor);
  locateSyntaxErrors(processor);
  return (tree, file) => toDeck(tree as Root, file as VFile, processor);
}
