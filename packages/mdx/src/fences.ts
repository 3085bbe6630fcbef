import type { Code, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import type { CodeLine } from "@scrollreel/deck";
import {
  loadTokenizer,
  missingLineMistake,
  parseLineSteps,
  plainLines,
  unknownLanguageMistake,
} from "@scrollreel/deck/internal";
import { attribute, element, type Attribute } from "./jsx.js";
import { messageOf, type Report } from "./report.js";

/** What follows a fence's backticks, as in `js {1|2-3} noLineNumbers`. */
interface FenceInfo {
  language: string;
  steps: string | undefined;
  words: string[];
}

const LINE_NUMBERS = new Map([
  ["lineNumbers", true],
  ["noLineNumbers", false],
]);

function readInfo(fence: Code, report: Report): FenceInfo {
  const info = `${fence.lang ?? ""} ${fence.meta ?? ""}`;
  const language = info.split(/[\s{]/, 1).join("");
  const rest = info.slice(language.length);
  const braces = /\{([^{}]*)\}/.exec(rest);
  const others = braces ? rest.replace(braces[0], " ") : rest;
  if (/[{}]/.test(others)) {
    report.fail("a fence takes its steps in one pair of braces. Write them as in js {1|2-3}.", fence);
  }
  return { language, steps: braces?.[1], words: others.match(/\S+/g) ?? [] };
}

async function highlightedLines(fence: Code, language: string, report: Report): Promise<CodeLine[]> {
  try {
    const tokenize = await loadTokenizer(language);
    if (tokenize) return tokenize(fence.value);
    report.warn(unknownLanguageMistake(language), fence);
  } catch (error) {
    report.warn(`the code stays plain. Check that shiki is installed: ${messageOf(error)}`, fence);
  }
  return plainLines(fence.value);
}

async function toHighlightedCode(fence: Code, report: Report): Promise<RootContent> {
  const { language, steps, words } = readInfo(fence, report);
  const lines = await highlightedLines(fence, language, report);
  const attributes: Attribute[] = [attribute("lines", lines)];
  if (steps !== undefined) {
    const parsed = report.check(() => parseLineSteps(steps), fence);
    const mistake = missingLineMistake(parsed, lines.length);
    if (mistake) report.fail(mistake, fence);
    attributes.push(attribute("steps", steps));
  }
  for (const word of words) {
    if (LINE_NUMBERS.has(word)) attributes.push(attribute("lineNumbers", LINE_NUMBERS.get(word)));
    else report.warn(`"${word}" means nothing on a fence. Use {steps}, lineNumbers or noLineNumbers.`, fence);
  }
  return { ...element("HighlightedCode", attributes), position: fence.position };
}

/** Replaces each fence by its tokens, so that the browser needs no highlighter. */
export async function highlightFences(tree: Root, report: Report): Promise<void> {
  const fences: { fence: Code; siblings: RootContent[]; index: number }[] = [];
  visit(tree, "code", (fence, index, parent) => {
    // A `math` fence is a formula, for rehype-katex.
    if (fence.lang !== "math" && parent && index !== undefined)
      fences.push({ fence, siblings: parent.children, index });
  });
  for (const { fence, siblings, index } of fences) {
    siblings[index] = await toHighlightedCode(fence, report);
  }
}
