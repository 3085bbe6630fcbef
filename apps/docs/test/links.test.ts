import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../content/catalog.js";
import { isExternal } from "../content/markdown.js";
import { outline } from "../content/outline.js";
import { pages, tokensOf } from "./manual.js";

function linksOf(markdown) {
  return tokensOf(markdown).flatMap(({ type, href, text }) => {
    if (type === "html") return [...text.matchAll(/\b(?:href|src)="([^"]*)"/g)].map((match) => match[1]);
    return type === "link" || type === "image" ? href : [];
  });
}

function brokenLinks({ path, markdown }) {
  return linksOf(markdown).filter((href) => {
    if (isExternal(href)) return false;
    const [file, anchor] = href.split("#").map(decodeURIComponent);
    const target = join(projectRoot, dirname(path), file);
    if (!existsSync(target)) return true;
    if (!anchor || (file && !file.endsWith(".md"))) return false;
    return !outline(file ? readFileSync(target, "utf8") : markdown).some(({ id }) => id === anchor);
  });
}

test.each(pages)("every relative link and anchor in $path resolves", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("missing files and anchors are found, in tables and HTML too", () => {
  const markdown = [
    "# The `<Top>` line",
    "[a](#the-top-line) [b](#bottom) [c](pack.md#limits) [d](pack.md#nowhere) [e](https://example.com/#x)",
    "| Cell |\n| - |\n| [f](gone.md) |",
    '<img src="gone.png" alt="">',
  ].join("\n\n");
  expect(brokenLinks({ path: "docs/page.md", markdown })).toEqual([
    "#bottom",
    "pack.md#nowhere",
    "gone.md",
    "gone.png",
  ]);
});
