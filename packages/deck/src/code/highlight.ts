import { fail } from "@scrollreel/core/internal";
import { trimCode, type CodeLine } from "./lines.js";
import { loadTokenizer, unknownLanguageMistake } from "./shiki.js";

/** Highlights code ahead of time, on a server or in a build. The result is plain data, for `HighlightedCode`. */
export async function highlight(code: string, language: string): Promise<CodeLine[]> {
  if (typeof code !== "string" || typeof language !== "string") {
    fail('highlight() takes two strings, as in highlight("let a;", "js").');
  }
  const tokenize = (await loadTokenizer(language)) ?? fail(unknownLanguageMistake(language));
  return tokenize(trimCode(code));
}
