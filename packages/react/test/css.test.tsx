import fc from "fast-check";
import { Suspense, use } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { prerender } from "react-dom/static";
import { batch, Fade, FadeIn, Move, precompute, when } from "scrollreel/core";
import { Animator, Scene, ScrollContainer, ScrollPage } from "scrollreel/css";
import { afterEach, expect, test, vi } from "vitest";

const errors = vi.spyOn(console, "error").mockImplementation(() => {});
afterEach(() => errors.mockClear());

const count = (text: string, part: string) => text.split(part).length - 1;
const Card = () => <Animator animation={batch(Fade(), Move())}>Card</Animator>;

function story(cards: number, nonce?: string) {
  const page = (key: number) => (
    <ScrollPage key={key}>
      <Scene>
        <Card />
      </Scene>
    </ScrollPage>
  );
  return renderToStaticMarkup(
    <ScrollContainer nonce={nonce}>{Array.from({ length: cards }, (_, key) => page(key))}</ScrollContainer>,
  );
}

test.each([undefined, "abc"])("equal animations share their rules, with the nonce %s", (nonce) => {
  const markup = story(30, nonce);
  expect(count(markup, ">Card<")).toBe(30);
  expect(count(markup, "@keyframes")).toBe(count(story(1, nonce), "@keyframes"));
  expect(count(markup, '<style nonce="abc"')).toBe(nonce ? count(markup, "<style") : 0);
  expect(markup).not.toContain("<script");
  expect(errors).not.toHaveBeenCalled();
});

test("an Animator that renders late brings its own rules, with the story's nonce", async () => {
  const data = new Promise((resolve) => setTimeout(resolve, 5));
  const Late = () => use(data) ?? <Card />;
  const { prelude } = await prerender(
    <ScrollContainer nonce="abc">
      <Suspense>
        <Late />
      </Suspense>
    </ScrollContainer>,
  );
  const markup = await new Response(prelude).text();
  const [, name] = /class="([\w-]+)">Card/.exec(markup);
  expect(markup).toContain(`.${name}{`);
  expect(count(markup, '<style nonce="abc"')).toBe(count(markup, "<style"));
});

test("a function costs its animation and not the content, and the error names the remedies", () => {
  const wave = { in: { style: { opacity: (progress) => progress } } };
  for (const animation of [wave, { in: { style: { opacity: [0, 1] }, easing: (progress) => progress } }]) {
    expect(renderToStaticMarkup(<Animator animation={animation}>Text</Animator>)).toBe("<div>Text</div>");
  }
  expect(errors.mock.calls).toEqual([[expect.stringMatching(/^scrollreel: .*precompute.*"scrollreel"/)]]);
  expect(renderToStaticMarkup(<Animator animation={precompute(wave)} />)).toContain("@keyframes");
});

test("a wrong animation, or too many media queries, leaves the content at rest", () => {
  const queries = Array.from({ length: 30 }, (_, index) => when(`(min-width: ${index}px)`, FadeIn()));
  for (const animation of [FadeIn, batch(...queries)]) {
    expect(renderToStaticMarkup(<Animator animation={animation}>Text</Animator>)).toBe("<div>Text</div>");
  }
  expect(errors.mock.calls).toEqual([
    [expect.stringContaining("Call the preset")],
    [expect.stringContaining("at most 6")],
  ]);
});

test.each([
  ["onEnter", <ScrollPage key="" onEnter={() => {}} />],
  ["onPageChange", <ScrollContainer key="" onPageChange={() => {}} />],
  ["smooth", <ScrollContainer key="" smooth={100} />],
  ["clamp", <Scene key="" clamp />],
  ["onClick", <Animator key="" animation={Fade()} onClick={() => {}} />],
  ["progress", <Animator key="" animation={Fade()} progress={{ get: () => 0 }} />],
])("%s needs script, and the error names the main entry point", (name, element) => {
  expect(() => renderToStaticMarkup(element)).toThrow(new RegExp(`^scrollreel: .*${name}.* from "scrollreel"`));
});

test("no value, property or query can end its element or its rule", () => {
  const pieces = [
    "</style>",
    "<b>",
    "<!--",
    "}",
    "{",
    ";",
    '"',
    "'",
    "(",
    ")",
    "[",
    "]",
    "\\",
    "/*",
    "*/",
    "url(",
    "\n",
    "&self",
    "$&",
    "a",
    " ",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  const wrapped = fc.oneof(
    text,
    text.map((each) => `"${each}"`),
    text.map((each) => `url(${each})`),
  );
  const places = [
    (value) => ({ in: { style: { content: value } } }),
    (value) => ({ in: { style: { [`--${value}`]: "a" } } }),
    (value) => when(`(${value})`, { in: { style: { content: "a" } } }),
  ];
  const markupOf = (animation) => renderToStaticMarkup(<Animator nonce="abc" animation={animation} />);
  const structure = (markup: string) => markup.match(/[{};&]|<[^ =]/g).join("");
  fc.assert(
    fc.property(wrapped, fc.constantFrom(...places), (value, place) => {
      const markup = markupOf(place(value));
      if (markup !== "<div></div>") expect(structure(markup)).toBe(structure(markupOf(place("a"))));
    }),
    { numRuns: 1000 },
  );
});

test("a data URL and a string keep their meaning, and an open bracket is refused", () => {
  const markupOf = (content) => renderToStaticMarkup(<Animator animation={{ in: { style: { content } } }} />);
  expect(markupOf("url(data:image/png;base64,AA==)")).toContain("url(data:image/png\\3b base64,AA==)");
  expect(markupOf('"</style>"')).toContain('"\\3c /style\\3e "');
  for (const open of ["calc(1px", '"text', "a /* b", "a\\", "a !important"]) expect(markupOf(open)).toBe("<div></div>");
});
