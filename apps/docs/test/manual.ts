import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked, type Token } from "marked";
import { docsFiles, projectRoot } from "../content/catalog.js";

/** Every Markdown page, by its path from the project's root. */
export const pages = ["README.md", ...docsFiles().map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md") && existsSync(join(projectRoot, path)))
  .map((path) => ({ path, markdown: readFileSync(join(projectRoot, path), "utf8") }));

/** All of a page's tokens, with those inside lists, tables and quotes. */
export function tokensOf(markdown: string): Token[] {
  const marked = new Marked();
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
