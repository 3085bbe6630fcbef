import {
  bundledLanguages,
  createCssVariablesTheme,
  createHighlighter,
  type BundledLanguage,
  type ShikiTransformer,
} from "shiki";

// The colours are in the stylesheet, which gives them a light and a dark form.
const theme = createCssVariablesTheme({ name: "site", variablePrefix: "--code-" });
const highlighter = createHighlighter({ themes: [theme], langs: [] });

/** Tells the stylesheet how far each line is indented, so that a line that wraps goes on further in. */
const markIndents: ShikiTransformer = {
  line(element, number) {
    const indent = this.source.split("\n")[number - 1]?.search(/\S/) ?? 0;
    if (indent > 0) element.properties.style = `--indent:${indent}`;
  },
};

/** Code as a `<pre>`. An unknown language stays plain. */
export async function highlight(code: string, language: string): Promise<string> {
  const shiki = await highlighter;
  const known = language in bundledLanguages;
  if (known) await shiki.loadLanguage(language as BundledLanguage);
  // By default a line that takes long is left plain, which would make the output depend on the machine's load.
  return shiki.codeToHtml(code.trimEnd(), {
    lang: known ? language : "text",
    theme: "site",
    tokenizeTimeLimit: 0,
    transformers: [markIndents],
  });
}
