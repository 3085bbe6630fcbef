import fc from "fast-check";
import { renderToString } from "react-dom/server";
import { Code, highlight } from "scrollreel/code";
import { Deck, HighlightedCode, Slide } from "scrollreel/deck";
import { afterEach, expect, test, vi } from "vitest";
import { parseLineSteps, placeOfLine } from "../src/code/line-steps.js";
import { trimCode } from "../src/code/lines.js";

afterEach(() => vi.restoreAllMocks());

const textOf = (lines) => lines.map((line) => line.map((token) => token.text ?? token).join("")).join("\n");

test.each([
  ["tsx", 'const a: B = <i c="d">{e(1)}</i>; // f', { const: "keyword", B: "type", i: "tag", c: "attribute" }],
  ["js", 'e(1, "d"); // f', { e: "function", 1: "constant", '"d"': "string", "// f": "comment" }],
  ["Python", "def f():\n  return None", { def: "keyword", f: "function", None: "constant" }],
  ["diff", "-a\n+b", { "-a": "deleted", "+b": "inserted" }],
])("%s is split into kinds of token", async (language, code, expected) => {
  const tokens = (await highlight(code, language)).flat();
  expect(Object.fromEntries(tokens.map(({ text, kind }) => [text, kind]))).toMatchObject(expected);
});

test("highlighting loses no character", async () => {
  const piece = fc.constantFrom("\n", "\r\n", " ", "\t", "`", '"', "/*", "*/", "<a>", "${", "}", "let", "😀", "\\");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece }), async (middle) => {
      const code = `a${middle}z`;
      expect(textOf(await highlight(code, "js"))).toBe(code.replaceAll("\r\n", "\n"));
    }),
  );
  const minified = "a=1;".repeat(50_000);
  expect(await highlight(minified, "js")).toEqual([[minified]]);
});

test("highlight() names an unknown language", async () => {
  await expect(highlight("a", "constructor")).rejects.toThrow('scrollreel: Shiki has no language "constructor"');
});

test.each([
  ["\n    if (a)\n      b;\n\n    c;\n  ", "if (a)\n  b;\n\nc;"],
  ["a\r\n\tb", "a\n\tb"],
  [" \n ", ""],
])("%j is shown as %j", (written, shown) => {
  expect(trimCode(written)).toBe(shown);
});

test("steps bring forward the lines that they name", () => {
  const picture = (step) => [1, 2, 3, 4].map((line) => placeOfLine(step, line)?.[0] ?? "-").join("");
  expect(parseLineSteps("1|2-3| 4, 1-2 |all|*|none").map(picture)).toEqual("fbbb bffb ffbf ---- ---- bbbb".split(" "));
});

test("a server renders Code as plain text, and HighlightedCode with its colours", async () => {
  const html = renderToString(
    <Deck>
      <Slide>
        <Code lang="html" steps="2|1">
          {"<b>\n</b>"}
        </Code>
        <HighlightedCode lines={await highlight("let a", "js")} />
      </Slide>
    </Deck>,
  );
  expect(html).toContain('data-code-line="back">&lt;b&gt;</span>');
  expect(html).toContain('data-code-line="forward">&lt;/b&gt;</span>');
  expect(html).toContain('<span data-code-token="keyword">let</span>');
});

test("malformed steps cost the steps, and not the code or the deck", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const html = renderToString(
    <Deck>
      <Slide>
        <Code steps="1|x">kept</Code>
      </Slide>
    </Deck>,
  );
  expect(html).toContain('data-code-line="">kept</span>');
  expect(warn.mock.calls.join()).toContain('"x" in the code steps "1|x" is not a line');
});

test("an element among Code's children is refused", () => {
  const element = (
    <Code>
      <b>bold</b>
    </Code>
  );
  expect(() => renderToString(element)).toThrow("Pass the code as a string");
});
