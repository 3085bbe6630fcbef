import { expect, test } from "vitest";
import { arrange } from "../content/catalog.js";
import { renderMarkdown } from "../content/markdown.js";
import { outline } from "../content/outline.js";
import { liveSamples } from "../content/samples.js";
import { daylight, places, year } from "../src/examples/daylight.js";
import { createSearch } from "../src/shell/search-index.js";

test("pages follow the set order, and unlisted ones end their group", () => {
  const slugs = ["contributing", "zebra", "reel-format", "reference/z", "sprites", "migrate/a", "getting-started"];
  expect(arrange(slugs).map(({ group, slug }) => `${group} ${slug}`)).toEqual([
    "Guides getting-started",
    "Guides sprites",
    "Guides zebra",
    "Reference reference/z",
    "Reference reel-format",
    "Migrate migrate/a",
    "About contributing",
  ]);
});

test("links lead to the site's pages, and one to a file that it does not serve becomes text", async () => {
  const markdown = "# T\n\n[a](../pack.md#limits) [b](../../README.md) [c](../../LICENSE) ![d](../images/home.webp)";
  const html = await renderMarkdown({ slug: "reference/x", markdown }, "../../../");
  expect(html).toContain(
    '<a href="../../../docs/pack/#limits">a</a> <a href="../../../">b</a> c <img src="../../../docs/images/home.webp"',
  );
});

test("repeated headings get their own anchors, and code is coloured and stays text", async () => {
  const markdown = '# T\n\n## Use\n\n## Use\n\n```tsx\nconst a = "<b>";\n```\n\n```unknown\n<i>\n```';
  const html = await renderMarkdown({ slug: "x", markdown }, "../../");
  expect([...html.matchAll(/ id="(.*?)"/g)].map((match) => match[1])).toEqual(["t", "use", "use-1"]);
  expect(html).toContain("var(--code-token-keyword)");
  expect(html).not.toMatch(/<[bi]>/);
});

test("search puts a heading first, reads tables, and forgives a slip", () => {
  const markdown = "# Guide\n\nA Sprite plays.\n\n## `<Sprite>`\n\n| Prop |\n| - |\n| `nineSlice` |";
  const find = createSearch(outline(markdown).map((section) => ({ ...section, page: "Page" })));
  const ids = (query) => find(query).map(({ id }) => id);
  expect(ids("sprite")).toEqual(["sprite", "guide"]);
  expect(ids("ninesl")).toEqual(["sprite"]);
  expect(ids("ninesloce")).toEqual(["sprite"]);
  expect(ids("(*")).toEqual([]);
});

test("the data story's words are true of its figures", () => {
  for (const { latitude } of places) {
    expect(year(latitude).reduce((sum, hours) => sum + hours) / 365).toBeCloseTo(12, 1);
    expect(daylight(latitude, 81.25)).toBeCloseTo(12, 5);
  }
  const [, , london, tromso] = places.map(({ latitude }) => year(latitude));
  expect(Math.round(Math.max(...london) / Math.min(...london))).toBe(2);
  expect(tromso.filter((hours) => hours === 24).length).toBeGreaterThan(14);
});

const page = (...blocks) => ({
  slug: "guide",
  markdown: ["# A `title`", ...blocks.map(([mark, code]) => `\`\`\`${mark}\n${code}\n\`\`\``)].join("\n\n"),
});

test("a live sample gets the styles at the top of its page, and those below it", () => {
  const blocks = [
    ["css live", "all"],
    ["tsx live", "one"],
    ["css live", "own"],
    ["css", "no"],
    ["tsx", "no"],
    ["ts live=hold", "two"],
    ["html live", "<p>"],
  ];
  expect(liveSamples(page(...blocks))).toEqual([
    { id: "guide/1", heading: "A title", setting: "page", language: "tsx", code: "one", css: "all\nown\n", html: "" },
    { id: "guide/2", heading: "A title", setting: "hold", language: "ts", code: "two", css: "all\n", html: "<p>\n" },
  ]);
});

test("a live mark that cannot work is refused by name", async () => {
  expect(() => liveSamples(page(["tsx live=held", ""]))).toThrow('marked "live=held"');
  expect(() => liveSamples(page(["sh live", ""]))).toThrow('docs/guide.md marks a "sh" block');
  const nested = { slug: "guide", markdown: "- An item\n\n  ```tsx live\n  one\n  ```" };
  await expect(renderMarkdown(nested, "")).rejects.toThrow("inside a list");
});
