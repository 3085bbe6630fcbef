import { createProcessor } from "@mdx-js/mdx";
import { createElement } from "react";
import rehypeKatex from "rehype-katex";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import plugin from "scrollreel/mdx";
import { describe, expect, test } from "vitest";
import { compileTalk, htmlOf, loadTalk, propsOf, slidesOf, toDom } from "./compile.js";

const texts = (parent, selector) => [...parent.querySelectorAll(selector)].map((each) => each.textContent);

describe("slide breaks", () => {
  test.each([
    ["between blank lines", "# A\n\n---\n\nB", ["<h1>A</h1>", "<p>B</p>"]],
    ["directly under text", "A\n---\nB", ["<p>A</p>", "<p>B</p>"]],
    ["directly under a tag", "<b>A</b>\n---\nB", ["<b>A</b>", "<p>B</p>"]],
    ["directly under a list", "- A\n---\nB", ["<ul><li>A</li></ul>", "<p>B</p>"]],
    ["directly under a quotation", "> A\n---\nB", ["<blockquote><p>A</p></blockquote>", "<p>B</p>"]],
    ["longer, with spaces after", "A\n------  \nB", ["<p>A</p>", "<p>B</p>"]],
    ["other rules", "A\n\n***\n\n___\n\n- - -", ["<p>A</p><hr><hr><hr>"]],
    ["other underlines", "A\n===\nB\n--", ["<h1>A</h1><h2>B</h2>"]],
    ["inside an element", "<div>\n\n---\n\n</div>", ["<div><hr></div>"]],
    ["with nothing to show between", "A\n\n---\n---\n{/* B */}\n\n---\nC\n\n---\n", ["<p>A</p>", "<p>C</p>"]],
    ["around a blank slide", "A\n\n---\n<Slide />\n---\nB", ["<p>A</p>", "", "<p>B</p>"]],
    ["in an empty file", "", []],
  ])("%s", async (_, source, expected) => {
    expect(await htmlOf(source)).toEqual(expected);
  });

  test("CRLF, a byte order mark and --- in a fence change nothing", async () => {
    const source = "---\ntheme: dark\n---\n\nOne\n---\n```yaml {1|2-3}\n---\na: 1\n---\n```\n\n<Notes>Say</Notes>\n";
    const [one, two, ...others] = await slidesOf(source);
    expect([one.textContent, two.textContent, others]).toEqual(["One", "---\na: 1\n---", []]);
    const compiled = String(await compileTalk(source));
    const windows = source.replaceAll("\n", "\r\n");
    for (const variant of [windows, `\uFEFF${source}`, `\uFEFF${windows}`]) {
      expect(String(await compileTalk(variant))).toBe(compiled);
    }
  });

  test("a plain .md file is a deck too", async () => {
    expect(await htmlOf("---\nloop: true\n---\nA {b}\n---\nC", { format: "md" })).toEqual(["<p>A {b}</p>", "<p>C</p>"]);
  });

  test("the plugins that it holds may be added again", async () => {
    const source = "---\nloop: true\n---\n~~A~~\n---\nB";
    const remarkPlugins = [remarkFrontmatter, remarkGfm];
    expect(await htmlOf(source, { remarkPlugins })).toEqual(["<p><del>A</del></p>", "<p>B</p>"]);
  });
});

describe("props", () => {
  test("front matter, then a Deck tag, then the component's own props set the deck's", async () => {
    const source = `---
title: A "talk"
aspectRatio: 4/3
theme: dark
loop: true
transition: { initial: { opacity: 0 } }
style:
  --deck-accent: "#f00"
---

<Deck theme="light" loop={false} talkDuration={20 * 60_000} />

A`;
    const { deck, slides } = await propsOf(source, { loop: true, params: Promise.resolve({}), components: {} });
    expect(deck).toStrictEqual({
      "aria-label": 'A "talk"',
      aspectRatio: 4 / 3,
      theme: "light",
      loop: true,
      talkDuration: 1_200_000,
      transition: { initial: { opacity: 0 } },
      style: { "--deck-accent": "#f00" },
    });
    expect(slides).toHaveLength(1);
  });

  test("a Slide tag sets its slide's, wherever it stands", async () => {
    const { slides } = await propsOf(
      '<Slide layout="title" duration={2000} notes="Hi" />\n# A\n---\nB <Slide id="b" />\n---\n<Slide hold={2}>C</Slide>',
    );
    expect(slides).toMatchObject([{ layout: "title", duration: 2000, notes: "Hi" }, { id: "b" }, { hold: 2 }]);
    expect(slides[2].children).toBe("C");
  });

  test("Notes become the slide's notes, with their Markdown, and leave nothing on it", async () => {
    const source =
      "# A\n<Notes>Say **this**.</Notes>\n\n<Notes>\n- And this\n</Notes>\n---\n| B |\n|-|\n| 1 |\n<Notes>Two</Notes>";
    const { slides } = await propsOf(source);
    const notes = slides.map((slide) => toDom(slide.notes).firstChild.innerHTML.replaceAll("\n", ""));
    expect(notes).toEqual(["<p>Say <strong>this</strong>.</p><ul><li>And this</li></ul>", "<p>Two</p>"]);
    expect(await htmlOf(source)).toEqual([
      "<h1>A</h1>",
      "<table><thead><tr><th>B</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>",
    ]);
  });
});

describe("content", () => {
  test("Steps makes a step of each item and block, and hands its props on", async () => {
    const source = "<Steps className='s'>\n3. A\n   - inner\n4. [x] *B*\n\nC\n</Steps>\n\n- D";
    const [slide] = await slidesOf(source);
    const steps = [...slide.querySelectorAll(".s[data-deck-step]")];
    expect(steps.map((step) => `${step.localName} ${step.textContent.replace(/\s/g, "")}`)).toEqual([
      "li Ainner",
      "li B",
      "div C",
    ]);
    expect(slide.querySelectorAll("[data-deck-step]")).toHaveLength(3);
    expect(slide.querySelector("ol").getAttribute("start")).toBe("3");
    expect(slide.querySelector("li>input[checked]")).not.toBeNull();
    expect(slide.querySelector("li>p")).toBeNull();
  });

  test("imports, exports, expressions and links' definitions reach every slide", async () => {
    const source = `[A][home] {count}

---

import { Animator, FadeIn } from "scrollreel";
export const count = 2;

<Animator animation={FadeIn()} id="fades">{[1, 2].map((n) => <Step key={n}>{n}</Step>)}</Animator>

[home]: /home`;
    const [one, two] = await slidesOf(source);
    expect(one.innerHTML).toBe('<p><a href="/home">A</a> 2</p>');
    expect(texts(two, "#fades [data-deck-step]")).toEqual(["1", "2"]);
  });

  test("the file's own names win over the plugin's", async () => {
    const source = `import { Slide, Step } from "scrollreel/deck";
export const Notes = (props) => <aside {...props} />;
export function Steps(props) { return <nav {...props} /> }

<Notes>A</Notes>
<Steps>B</Steps>`;
    expect(await htmlOf(source)).toEqual(["<aside>A</aside><nav>B</nav>"]);
  });

  test("`components` replace Markdown's elements", async () => {
    const Talk = await loadTalk("# A");
    expect(texts(toDom(createElement(Talk, { components: { h1: "h3" } })), "h3")).toEqual(["A"]);
  });

  test("an image by itself leaves its paragraph", async () => {
    expect((await htmlOf("![A](/a.png)\n\nB ![C](/c.png)"))[0]).toBe(
      '<img src="/a.png" alt="A"><p>B <img src="/c.png" alt="C"></p>',
    );
  });

  test("remark-math and KaTeX set formulas on slides, in a math fence and in notes", async () => {
    const options = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] };
    const source = "$a_{1}$\n\n$$\n\\frac{b}{2}\n---\n$$\n---\n```math\nc^2\n```\n\n<Notes>$d$</Notes>";
    const formulas = (await slidesOf(source, options)).map((slide) => texts(slide, ".katex annotation"));
    expect(formulas).toEqual([["a_{1}", "\\frac{b}{2}\n---"], ["c^2\n"]]);
    const { slides } = await propsOf(source, {}, options);
    expect(texts(toDom(slides[1].notes), ".katex annotation")).toEqual(["d"]);
  });
});

describe("fences", () => {
  test.each(["js {1|2-3}", "js{1|2-3}", "JavaScript { 1 | 2 - 3 }"])("%s arrives with line 1 forward", async (info) => {
    const Talk = await loadTalk(`\`\`\`${info}\nconst a = 1;\nb();\nc();\n\`\`\``);
    const page = toDom(createElement(Talk));
    expect(texts(page, "[data-code-line=forward]")).toEqual(["const a = 1;"]);
    expect(texts(page, "[data-code-line=back]")).toEqual(["b();", "c();"]);
    expect(texts(page, "[data-code-token=keyword]")).toContain("const");
  });

  test("code stays text, and the compiled file imports only the deck", async () => {
    const code = '\n  </pre><script>alert("${a}`\\n")</script> &amp; {b} \u2028\t😀';
    const source = `~~~html\n${code}\n~~~`;
    const [slide] = await slidesOf(source);
    expect(slide.querySelector("pre").textContent).toBe(code);
    expect(slide.querySelector("script")).toBeNull();
    const imported = String(await compileTalk(source)).match(/(?<=^import .* from ").*(?=";$)/gm);
    expect(imported).toEqual(["react/jsx-runtime", "scrollreel/deck"]);
  });

  test.each([
    ["\na", false],
    ["\na\nb", true],
    ["sh lineNumbers\na", true],
    ["sh {2} noLineNumbers\na\nb", false],
  ])("the fence %j has line numbers: %s", async (fence, expected) => {
    const [slide] = await slidesOf(`\`\`\`${fence}\n\`\`\``);
    expect(slide.querySelector("pre>code").hasAttribute("data-code-numbered")).toBe(expected);
  });
});

test("with a suffix, other files compile as if the plugin were not there", async () => {
  const value = "---\nloop: true\n---\n\nA\n---\n\n| B |\n|-|\n\n<Notes>C</Notes>";
  const mixed = createProcessor({ remarkPlugins: [[plugin, { suffix: ".deck.mdx" }]] });
  expect(String(await mixed.process({ path: "a.deck.mdx", value }))).toBe(String(await compileTalk(value)));
  const plain = String(await createProcessor().process({ path: "post.mdx", value }));
  expect(String(await mixed.process({ path: "post.mdx", value }))).toBe(plain);
});
