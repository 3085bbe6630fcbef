import type { HighlighterCore, LanguageInput, ThemedToken } from "shiki/core";
import { plainLines, splitLines, type CodeLine, type CodeToken, type CodeTokenKind } from "./lines.js";
import { scopesOfKind } from "./scopes.js";

/** Splits code of one language into tokens. */
export type Tokenizer = (code: string) => CodeLine[];

const THEME = "kinds";
const PLAIN_LANGUAGES = ["", "text", "txt", "plain", "plaintext"];
/** In characters. Grammars take very long on minified code, so longer lines stay plain. */
const LONGEST_LINE = 2000;

let sharedHighlighter: Promise<HighlighterCore> | undefined;

async function createHighlighter(): Promise<HighlighterCore> {
  // This engine needs no WebAssembly, which a page's content security policy may forbid.
  const [core, engine] = await Promise.all([import("shiki/core"), import("shiki/engine/javascript")]);
  // The theme's "colours" are the names of the kinds. The stylesheet gives each a light and a dark colour.
  const settings = Object.entries(scopesOfKind).map(([kind, scope]) => ({ scope, settings: { foreground: kind } }));
  return core.createHighlighterCore({
    engine: engine.createJavaScriptRegexEngine({ forgiving: true }),
    themes: [{ name: THEME, fg: "plain", bg: "plain", settings }],
    langs: [],
  });
}

function toToken({ content, color }: ThemedToken): CodeToken {
  return isKind(color) ? { text: content, kind: color } : content;
}

function isKind(color: string | undefined): color is CodeTokenKind {
  return color !== undefined && color !== "plain" && Object.hasOwn(scopesOfKind, color);
}

/** Loads Shiki and one grammar. Gives undefined for a language that Shiki does not have. */
export async function loadTokenizer(language: string): Promise<Tokenizer | undefined> {
  const lang = language.toLowerCase();
  if (PLAIN_LANGUAGES.includes(lang)) return plainLines;

  const grammars: Record<string, LanguageInput> = (await import("shiki/langs")).bundledLanguages;
  const grammar = Object.hasOwn(grammars, lang) ? grammars[lang] : undefined;
  if (!grammar) return undefined;

  sharedHighlighter ??= createHighlighter();
  const highlighter = await sharedHighlighter;
  await highlighter.loadLanguage(grammar);
  // With a time limit, the colours would depend on how busy the machine is.
  const options = { lang, theme: THEME, tokenizeTimeLimit: 0, tokenizeMaxLineLength: LONGEST_LINE };
  return (code) => {
    const lines = highlighter.codeToTokensBase(splitLines(code).join("\n"), options);
    return lines.map((line) => line.map(toToken));
  };
}

export function unknownLanguageMistake(language: string): string {
  return `Shiki has no language "${language}". Use the name of one that it has, or "text".`;
}
