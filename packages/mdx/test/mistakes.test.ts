import slides from "scrollreel/mdx";
import { afterEach, expect, test, vi } from "vitest";
import { compileTalk, propsOf, slidesOf } from "./compile.js";

afterEach(() => vi.restoreAllMocks());

const fence = (info: string) => `# A\n\n\`\`\`${info}\na\nb\n\`\`\``;

test.each([
  ["---\ntheme: dark\nloop: [1\n---", 3, "not valid YAML"],
  ["---\nloop: true\nloop: false\n---", 3, "keys must be unique"],
  ["---\n# A title\n---\nB", 1, "opens front matter"],
  ["---\nloop: true\nmode: scrol\n---", 3, 'unknown deck mode "scrol"'],
  ["---\ntheme: blue\n---", 2, "one of light, dark, auto"],
  ["---\nautoPlay: yes\n---", 2, "true or false"],
  ["---\ntalkDuration: 20min\n---", 2, "no quotes or unit"],
  ["---\naspectRatio: 4/0\n---", 2, "aspectRatio is Infinity"],
  ["---\nstyle: 'color: red'\n---", 2, "a map"],
  ["---\nlabels: *missing\n---", 2, "alias"],
  ["---\nonChange: log\n---", 2, "<Deck />"],
  ["A\n\n<Deck snap='yes' />", 3, "one of none"],
  ["A\n---\n<Slide\n  layout='two-cols' />", 4, "one of title, section, columns"],
  ["A\n\n<Slide duration='3000' />", 3, "a number"],
  ["A\n\n<Slide transition='zoom' />", 3, 'unknown transition "zoom"'],
  ["<Slide />\n\nA\n\n<Slide />", 5, "Put --- between slides"],
  ["A\n\n---\nlayout: title\n---\nB", 4, "<Slide layout"],
  ["\n---\ntitle: A\nloop: true\n---\nB", 3, "on the first line"],
  ["A[^1]\n\n[^1]: B", 3, "no footnotes"],
  [fence("js {1|3}"), 3, "line 3, but the code ends at line 2"],
  [fence("js {1-99999999999}"), 3, "line 99999999999"],
  [fence("js {0}"), 3, "count from 1"],
  [fence("js {2-1}"), 3, "Write 1-2"],
  [fence("js {1||2}"), 3, "not a line or a range"],
  [fence("js {one}"), 3, '"one"'],
  [fence("js {1|2"), 3, "one pair of braces"],
  ["A\n\n---\n\n{1 +}", 5, "Could not parse expression"],
  ["A\n\n---\n\n<div>\n\nB", 5, "Expected a closing tag for `<div>`"],
  ["A\n\nimport a from;", 3, "Could not parse import"],
])("%j is refused at line %i", async (source, line, words) => {
  for (const variant of [source, `\uFEFF${source.replaceAll("\n", "\r\n")}`]) {
    const error = await compileTalk(variant).catch((thrown) => thrown);
    expect(error).toMatchObject({ file: "talk.mdx", line });
    expect(error.message).toMatch(new RegExp(`^scrollreel: talk\\.mdx:${line}: `));
    expect(error.message).toContain(words);
  }
});

test("a mistake that leaves the deck usable is a warning, and costs no content", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const source = `---\nloop: true\nautoplay: true\n---\n${fence("jss {1|2} twoslash")}`;
  const [slide] = await slidesOf(source);
  expect(slide.querySelector("pre").textContent).toBe("a\nb");
  expect(warn.mock.calls.flat().sort()).toEqual([
    expect.stringContaining('talk.mdx:3: "autoplay" is not a prop of Deck'),
    expect.stringContaining('talk.mdx:7: "twoslash" means nothing'),
    expect.stringContaining('talk.mdx:7: Shiki has no language "jss"'),
  ]);
  expect((await propsOf(source)).deck).toEqual({ loop: true });
  expect((await compileTalk(source)).messages).toHaveLength(3);
});

test("the plugin says so if it is called instead of passed", () => {
  expect(() => slides()).toThrow("Pass it uncalled");
});
