import { existsSync, readFileSync } from "node:fs";
import { loadAtlas, sliceAt, sliceAtlas } from "scrollreel/core";
import { describe, expect, test } from "vitest";

const folder = new URL("../../../../shared/atlases/", import.meta.url);
const present = existsSync(folder);
const fetch = async (url) => readFileSync(new URL(url));
const load = async (name) => loadAtlas(await fetch(new URL(name, folder)), new URL(name, folder).href, { fetch });

describe.skipIf(!present)("public samples (skipped where ../shared/atlases is absent)", () => {
  test("each has the frame count in SOURCES.md", async () => {
    const rows = readFileSync(new URL("SOURCES.md", folder), "utf8").match(/^\| \S+\.(json|xml) .*/gm);
    expect(rows.length).toBeGreaterThanOrEqual(15);
    for (const [, name, , , , , count] of rows.map((row) => row.split("|").map((cell) => cell.trim()))) {
      const { frames } = await load(name);
      // A page of a multipack brings its siblings. Its own frames are on the first sheet.
      const own = name.includes("multipack") ? frames.filter(({ sheet }) => !sheet) : frames;
      expect([name, own.length]).toEqual([name, +count]);
    }
  });

  test.each(["starling-rotated/atlas.xml", "animate-spritemap/spritemap1.json", "tp-array/test-trim-rotation.json"])(
    "the rotated frames of %s overlap no others",
    async (name) => {
      const { frames } = await load(name);
      const boxes = frames.map(({ x, y, width, height, rotated }) =>
        rotated ? [x, y, x + height, y + width] : [x, y, x + width, y + height],
      );
      const overlap = (a, b) => `${a}` !== `${b}` && a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
      expect(frames.some(({ rotated }) => rotated)).toBe(true);
      expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
    },
  );

  test("Aseprite's hash and array agree, and slices are read", async () => {
    const hash = await load("aseprite-slices-hash/complex.aseprite.json");
    const array = await load("aseprite-slices-array/complex.aseprite.json");
    expect({ ...hash, sheets: [] }).toEqual({ ...array, sheets: [] });
    expect(hash.frames.map(({ duration }) => duration)).toEqual([100, 200, 300, 400, 500, 600, 700, 800, 900]);
    expect(sliceAt(hash, "9 Slice", 4).borders).toEqual({ top: 2, right: 2, bottom: 2, left: 2 });
    expect(sliceAtlas(hash, "Top Right Pivot").frames[0]).toMatchObject({ width: 2, pivot: { x: 3, y: 1 } });
  });

  test("a flicker map's cell size is worked out", async () => {
    const { frames, clips } = await load("flicker/flicker_map.json");
    expect(frames[263]).toMatchObject({ sheet: 1, width: 560, height: 420 });
    expect(clips.map((clip) => clip.frames.length)).toEqual([118, 146]);
  });
});
