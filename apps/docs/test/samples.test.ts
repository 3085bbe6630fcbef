import { expect, test } from "vitest";
import { createLayer, presets, toCode } from "../src/playground/layers.js";
import { snippet } from "../src/scrubber/snippet.js";
import { pages, tokensOf } from "./manual.js";
import { typeErrors } from "./type-check.js";

function samplesOf({ path, markdown }) {
  return tokensOf(markdown).flatMap(({ type, lang = "", text, raw }) => {
    const [language, mark] = lang.replace("typescript", "ts").split(/\s+/);
    if (type !== "code" || !/^tsx?$/.test(language) || mark === "signature") return [];
    const line = markdown.slice(0, Math.max(0, markdown.indexOf(raw))).split("\n").length;
    return { name: path, line, language, code: text };
  });
}

test("every ts and tsx block of the manual type-checks", () => {
  const samples = pages.flatMap(samplesOf);
  expect(samples.length).toBeGreaterThan(0);
  expect(typeErrors(samples)).toEqual([]);
});

test("a wrong sample is reported at its line of the page, and a signature is skipped", () => {
  const fence = "```";
  const markdown = `# Page\n\n${fence}ts signature\nfunction f(): Nothing;\n${fence}\n\n${fence}tsx\nimport { ScrollPage } from "scrollreel";\n<ScrollPage hold="long" />;\n${fence}\n`;
  expect(typeErrors(samplesOf({ path: "page.md", markdown }))).toEqual([expect.stringMatching(/^page\.md:9: error/)]);
});

test("the code that the playground and the scrubber hand out type-checks", () => {
  const layers = Object.keys(presets).map(createLayer);
  const edited = layers.map((layer) => ({ ...layer, easing: "steps(4)", ranges: { in: [0.1, 0.9] } }));
  const settings = { easing: "easeOutBack", fps: 12, drive: "scroll" };
  const frames = Array.from({ length: 9 }, (_, at) => `frame "${at}".png`);
  const modules = [
    ...[[], layers, edited].map(toCode),
    snippet({ kind: "atlas", data: "a.json", images: ["b.png"], renamed: true }, {}, 'say "hi" & go\\', settings),
    snippet({ kind: "atlas", data: "a.json", images: ["b.png"] }, {}, { frames: [3, 4] }, settings),
    snippet({ kind: "sheet", images: ["b.png"] }, { columns: 4, rows: 2, gap: undefined }, "row2", settings),
    snippet({ kind: "frames", images: frames }, {}, undefined, { easing: "linear", drive: "clock" }),
  ];
  expect(typeErrors(modules.map((code) => ({ name: code, language: "tsx", code })))).toEqual([]);
});
