import fc from "fast-check";
import { loadAtlas, sliceAt } from "scrollreel/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { cell } from "./drafts.js";

const app = "https://www.aseprite.org/";

beforeEach(() => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

/** `tags` is written as "idle 0-1, run 2-3". Gives each clip's places in the file. */
async function clipsOf(names: string[], tags: string, meta = {}) {
  const frameTags = tags.split(", ").map((tag) => {
    const [, name, from, to] = /(.*) (\d+)-(\d+)/.exec(tag);
    return { name, from: +from, to: +to, direction: "forward" };
  });
  const frames = names.map((filename, index) => cell(index, { filename }));
  const { clips } = await loadAtlas({ frames, meta: { app, version: "1.3.7", frameTags, ...meta } }, "a.json");
  return Object.fromEntries(clips.toReversed().map(({ name, frames }) => [name, frames]));
}

const usual = (names: string) => names.split(", ").map((name) => `${name}.aseprite`);
const two = "idle 0-1, run 2-3";

test.each([
  ["--tag", usual("k #run 0, k #run 1"), two, { run: [0, 1] }],
  ["--tag, of one frame", usual("k #hit 1"), "idle 0-1, hit 1 2-2", { "hit 1": [0] }],
  [
    "--tag, with tags within",
    usual("k #all 0, k #all 1, k #all 2"),
    "a 0-0, all 1-3, b 2-3",
    { all: [0, 1, 2], b: [1, 2] },
  ],
  ["--tag, within another", usual("k #b 0, k #b 1"), "all 0-3, b 2-3", { b: [0, 1] }],
  ["--tag, named by {tag}", ["run_1", "run_2"], two, { run: [0, 1] }],
  ["--tagname-format", usual("k #run 0, k #run 1"), "k_idle 0-1, k_run 2-3", { k_run: [0, 1] }],
  ["--split-tags, with untagged frames", usual("k #a 0, k #a 1, k #b"), "a 1-2, b 4-4", { a: [0, 1], b: [2] }],
  ["--split-tags, overlapping", usual("k #a 0, k #a 1, k #b 0, k #b 1"), "a 0-1, b 1-2", { a: [0, 1], b: [2, 3] }],
  ["--ignore-empty", usual("k 0, k 2, k 3"), two, { idle: [0], run: [1, 2] }],
  ["--ignore-empty, at the start", usual("k 2, k 3"), two, { run: [0, 1] }],
  ["--ignore-empty, at the end", usual("k 0, k 1, k 2"), two, { idle: [0, 1], run: [2] }],
  ["--ignore-empty, named by {frame}", ["0", "2", "3"], two, { idle: [0], run: [1, 2] }],
  ["--ignore-empty, named by {tag}:{frame}", ["idle:0", "run:2", "run:3", ":4"], two, { idle: [0], run: [1, 2] }],
  ["--layer", usual("k (hat) 0, k (hat) 1"), two, { idle: [0, 1] }],
  [
    "--split-layers",
    usual("k (body) 0, k (body) 1, k (hat) 1, k (hat) 2"),
    "a 0-1, b 2-2",
    { a: [0, 1], b: [3], "k (body)/a": [0, 1], "k (hat)/a": [2] },
  ],
  [
    "two sprites",
    usual("k 0, k 1, k 2, k 3, bat 0, bat 1"),
    `${two}, fly 0-1`,
    { idle: [0, 1], run: [2, 3], fly: [4, 5] },
  ],
  [
    "two sprites with a tag of one name",
    usual("k 0, k 1, bat 0, bat 1"),
    "idle 0-1, idle 0-1",
    { idle: [0, 1], "k/idle": [0, 1], "bat/idle": [2, 3] },
  ],
  ["a still beside a sprite", usual("logo, k 0, k 1, k 2, k 3"), two, { idle: [1, 2], run: [3, 4] }],
  ["two sprites, named by {tag}_{tagframe}", ["a_0", "a_1", "b_0", "b_1"], "a 0-1, b 0-1", { a: [0, 1], b: [2, 3] }],
  ["a title that is a tag's name", usual("run 0, run 1, run 2, run 3"), two, { idle: [0, 1], run: [2, 3] }],
  ["a title with a # in it", usual("foe #2 0, foe #2 1"), "a 0-0, b 1-1", { a: [0], b: [1] }],
  ["--tag, with a # in the title", usual("foe #2 #run 0, foe #2 #run 1"), two, { run: [0, 1] }],
  ["{frame1}", ["f1", "f2", "f3", "f4"], two, { idle: [0, 1], run: [2, 3] }],
  ["{tagframe} alone", ["0", "1", "0", "1"], two, { idle: [0, 1], run: [2, 3] }],
  ["{tag} of nested tags", ["all_0", "b_0", "b_1", "all_3"], "all 0-3, b 1-2", { all: [0, 1, 2, 3], b: [1, 2] }],
  ["--tag, of a sprite that was never saved", ["Sprite-0001 #run 0.", "Sprite-0001 #run 1."], two, { run: [0, 1] }],
  ["{frame} {tag}", ["0 idle", "1 idle", "2 run", "3 run"], two, { idle: [0, 1], run: [2, 3] }],
  ["--tag, named by {title}_{frame001}_{tag}", ["k2_001_run.png", "k2_002_run.png"], two, { run: [0, 1] }],
  ["--tag, named by a {tag} that ends in a number", ["hit2", "hit2"], "hit1 0-1, hit2 2-3", { hit2: [0, 1] }],
  ["numbered tags of one frame", ["hit1_0", "hit2_0"], "hit1 1-1, hit2 2-2", { hit1: [0], hit2: [1] }],
  [
    "a tag that is named as another's frame",
    ["a_0", "a_1", "a_2", "a_2_0", "a_2_1"],
    "a 1-3, a_2 4-5",
    { a: [0, 1, 2], a_2: [3, 4] },
  ],
  ["an empty first frame, named by {tag}_{frame}", ["a_1", "b_2"], "a 0-1, b 2-2", { a: [0], b: [1] }],
  [
    "--split-tags of two sprites, with no {tag} in the names",
    usual("k 0, k 1, k 0, k 1, bat 0, bat 1"),
    `${two}, fly 0-1`,
    { idle: [0, 1], run: [2, 3], fly: [4, 5] },
  ],
  ["sheets joined by hand", usual("a 0, a 1, b 0, b 1"), two, { idle: [0, 1], run: [2, 3] }],
  [
    "names changed by hand",
    ["walk_0", "walk_1", "walk_left_0", "walk_left_1"],
    "walk 0-1, left 2-3",
    { walk: [0, 1], left: [2, 3] },
  ],
])("tags play their own frames after %s", async (_, names, tags, clips) => {
  expect(await clipsOf(names, tags)).toEqual(clips);
});

test("tags that an older Aseprite moved are not moved again", async () => {
  const clips = await clipsOf(usual("k 0, k 2, k 3"), "idle 0-0, run 1-2", { version: "1.2.25-x64" });
  expect(clips).toEqual({ idle: [0], run: [1, 2] });
});

test.each([
  ["--frame-range", usual("k 0, k 1"), two],
  ["--tag with no {tag} in the names", ["0", "1"], two],
  ["--ignore-empty with no {frame}", ["k", "k", "k"], two],
  ["a counter that may start from 0 or 1", ["f1", "f2", "f3"], two],
  ["tags that could be either sprite's", usual("k 0, k 1, k 2, k 3, bat 0, bat 1, bat 2, bat 3"), two],
])("where the file cannot tell, the export options are named: %s", async (_, names, tags) => {
  await expect(clipsOf(names, tags)).rejects.toThrow(/cannot read a.json: .*--split-tags.*--filename-format/);
});

test.each([
  ["--frame-range 1,3", usual("k 0, k 1, k 2"), "idle 0-1, dash 2-3", "dash"],
  ["--frame-range 2,3 of one layer", usual("k (hat) 0, k (hat) 1"), "idle 0-1, wave 2-3", "wave"],
  ["a whole sprite", usual("k 0, k 1, k 2, k 3"), "idle 0-1, jump 2-3", undefined],
  ["a layer that ends early", usual("k (a) 0, k (b) 0, k (b) 1"), "duck 0-1", undefined],
  ["--tag", usual("k #idle 0, k #idle 1"), "idle 0-1, roll 2-3", undefined],
])("only an export that may be a range of frames gets a warning: %s", async (_, names, tags, cut) => {
  await clipsOf(names, tags);
  const warnings = cut ? [[expect.stringMatching(`a.json, the tag "${cut}" .*--frame-range.*--split-tags`)]] : [];
  expect(vi.mocked(console.warn).mock.calls).toEqual(warnings);
});

test("names that may be of several sprites get a warning", async () => {
  expect(await clipsOf(["k_0", "k_1", "bat_0", "bat_1"], "idle 0-0, fly 1-1")).toEqual({ idle: [0], fly: [1] });
  expect(vi.mocked(console.warn).mock.calls).toEqual([[expect.stringMatching(/read as one sprite's.*--split-tags/)]]);
});

test("a hash whose keys a tool has sorted plays in timeline order", async () => {
  const names = Array.from({ length: 12 }, (_, frame) => `k ${frame}.aseprite`);
  const frames = Object.fromEntries(names.toSorted().map((name) => [name, cell()]));
  const atlas = await loadAtlas({ frames, meta: { app, frameTags: [{ name: "run", from: 1, to: 11 }] } }, "a.json");
  expect(atlas.clips[0].frames.map((place) => atlas.frames[place].name)).toEqual(names.slice(1));
});

test("slice keys follow the frames too", async () => {
  const frames = usual("k #run 0, k #run 1").map((filename) => cell(0, { filename }));
  const keys = [0, 2, 3].map((frame) => ({ frame, bounds: { x: frame, y: 0, w: 1, h: 1 } }));
  const meta = { app, frameTags: [{ name: "run", from: 2, to: 3 }], slices: [{ name: "hit", keys }] };
  const atlas = await loadAtlas({ frames, meta }, "a.json");
  expect([0, 1].map((frame) => sliceAt(atlas, "hit", frame).bounds.x)).toEqual([2, 3]);
});

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, step) => from + step);

/** A model of Aseprite's export with its default names. Each entry's `x` is its sprite's number and its frame's. */
function exportSheet(sprites, { splitTags, ignoreEmpty }) {
  const frames = sprites.flatMap(({ length, tags, empty }, sprite) =>
    (splitTags ? tags : [{ from: 0, to: length - 1 }]).flatMap(({ name, from, to }) =>
      range(from, to).flatMap((frame, counter) => {
        const filename = `s${"abc"[sprite]}${name ? ` #${name}` : ""}${to > from ? ` ${counter}` : ""}.aseprite`;
        return ignoreEmpty && empty.includes(frame) ? [] : cell(sprite * 100 + frame, { filename });
      }),
    ),
  );
  return { frames, meta: { app, version: "1.3.7", frameTags: sprites.flatMap(({ tags }) => tags) } };
}

test("any export with split tags, or of one sprite, plays right", async () => {
  const span = fc.tuple(fc.nat(5), fc.nat(5)).map((ends) => ({ from: Math.min(...ends), to: Math.max(...ends) }));
  // The last frame is neither tagged nor empty.
  const sprite = fc.record({
    spans: fc.array(span, { minLength: 1, maxLength: 4 }),
    empty: fc.array(fc.nat(5), { maxLength: 2 }),
  });
  const property = fc.asyncProperty(
    fc.array(sprite, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    fc.boolean(),
    async (drawn, splitTags, ignoreEmpty) => {
      const sprites = drawn.slice(0, splitTags ? 3 : 1).map(({ spans, empty }, index) => {
        const ordered = spans.toSorted((a, b) => a.from - b.from || b.to - a.to);
        return { length: 7, empty, tags: ordered.map((each, place) => ({ ...each, name: `t${index}${place}` })) };
      });
      const file = exportSheet(sprites, { splitTags, ignoreEmpty });
      fc.pre(file.frames.length > 0);
      const { frames, clips } = await loadAtlas(JSON.stringify(file), "a.json");
      for (const [index, { tags, empty }] of sprites.entries()) {
        for (const { name, from, to } of tags) {
          const drawnFrames = range(from, to).filter((frame) => !ignoreEmpty || !empty.includes(frame));
          if (!drawnFrames.length) continue;
          const played = clips.find((clip) => clip.name === name)?.frames.map((place) => frames[place].x);
          expect([name, played]).toEqual([name, drawnFrames.map((frame) => index * 100 + frame)]);
        }
      }
    },
  );
  await fc.assert(property, { numRuns: 300 });
});
