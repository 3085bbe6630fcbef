import { loadAtlas, readReel } from "scrollreel/core";
import { expect, test } from "vitest";
// Users store these files, so the two samples must never be edited to suit a change in the reader.
import sequence from "./fixtures/sequence-v1.json";
import sheet from "./fixtures/sheet-v1.json";

test("reads a version 1 sheet", () => {
  const atlas = readReel(sheet, "/k/reel.json?v=2");
  expect(atlas.sheets[1]).toEqual({ url: "/k/sheet-1.abcdef0123.png", width: 18, height: 18 });
  expect(atlas.frames[1]).toEqual({ ...sheet.frames[1], rotated: false, duration: 100 });
  expect(atlas.frames[2]).toMatchObject({ sheet: 1, offsetX: 0, sourceWidth: 16, duration: 250 });
  expect(atlas.clips[1]).toEqual({ name: "run", frames: [1, 2], direction: "forward", repeat: 2 });
});

test("reads a version 1 sequence", async () => {
  const atlas = readReel(sequence, "https://example.com/hero/reel.json");
  const url = (width) => `https://example.com/hero/frame-00001-${width}w.cec3fec37f.webp`;
  const variants = [640, 1280].map((width) => ({ url: url(width), width }));
  expect(atlas.sheets[1]).toEqual({ url: url(1280), width: 1280, height: 720, variants });
  expect(atlas.frames[1]).toMatchObject({ sheet: 1, x: 0, width: 1280, sourceHeight: 720, duration: 40 });
  expect(atlas.poster).toBe("https://example.com/hero/poster.webp");
  expect(await loadAtlas(JSON.stringify(sequence), "https://example.com/hero/reel.json")).toEqual(atlas);
});

test("a newer version is refused before its shape is looked at", async () => {
  const newer = { format: "scrollreel", version: 2, tracks: [] };
  const message = /^scrollreel: a\/reel.json is reel version 2.*Update scrollreel/;
  expect(() => readReel(newer, "a/reel.json")).toThrow(message);
  await expect(loadAtlas(newer, "a/reel.json")).rejects.toThrow(message);
});

test.each([
  ["format", null],
  ["version", { ...sheet, version: "1" }],
  ["layout", { ...sheet, layout: "grid" }],
  ["frames", { ...sheet, frames: [] }],
  ["frames", { ...sheet, frames: [null] }],
  ["frames[0]", { ...sheet, sheets: [] }],
  ["frames[0]", { ...sequence, height: undefined }],
  ["file", { ...sequence, frames: [{}] }],
  ["widths", { ...sequence, widths: [0] }],
  ["fps", { ...sequence, fps: -1 }],
  ["clips", { ...sheet, clips: [{ name: "a", frames: [3] }] }],
])("names a wrong %s", (field, json) => {
  expect(() => readReel(json, "r.json")).toThrow(`scrollreel: r.json is not a valid reel.json: "${field}"`);
});
