import Slugger from "github-slugger";
import { Lexer, type Token, type Tokens } from "marked";

export interface Section {
  /** The heading's anchor, as GitHub makes it, so that one link works in both places. */
  id: string;
  depth: number;
  heading: string;
  /** The prose and tables up to the next heading. */
  text: string;
}

function plainText(token: Token | Tokens.TableCell): string {
  if ("header" in token && "rows" in token) return token.rows.flat().map(plainText).join(" ");
  if ("items" in token) return token.items.map(plainText).join(" ");
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "type" in token && token.type !== "code" && "text" in token ? token.text : "";
}

export function outline(markdown: string): Section[] {
  const slugger = new Slugger();
  const sections: Section[] = [];
  for (const token of Lexer.lex(markdown)) {
    const text = plainText(token);
    const current = sections.at(-1);
    if (token.type === "heading") {
      sections.push({ id: slugger.slug(text), depth: token.depth, heading: text, text: "" });
    } else if (text && current) {
      current.text += `${text} `;
    }
  }
  return sections;
}
