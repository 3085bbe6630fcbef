import { loadAtlas, readReel } from "scrollreel/core";
import { expect, test } from "vitest";
import { parseReel } from "../src/reel/parse.js";
import { readPackedVideo } from "../src/reel/read.js";
// Users store these files, so the samples must never be edited to suit a change in the reader.
import sequence from "./fixtures/sequence-v1.json";
import sheet from "./fixtures/sheet-v1.json";
import video from "./fixtures/video-v2.json";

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

test("reads a video reel, narrowest file first", () => {
  expect(readPackedVideo(video, "/hero/reel.json")).toEqual({
    videos: [
      { url: "/hero/video-640w.264b2c66af.mp4", width: 640, height: 360 },
      { url: "/hero/video-1280w.cec3fec37f.mp4", width: 1280, height: 720 },
    ],
    fps: 25,
    durations: [40, 40, 40],
    clips: [{ name: "hero", frames: [0, 1, 2], direction: "forward" }],
    poster: "/hero/poster.webp",
  });
  expect(readPackedVideo({ ...video, durations: [10, 0, 2000] }, "r.json").durations).toEqual([10, 0, 2000]);
});

test("a reel given to the wrong player names the right one", async () => {
  const message = /^scrollreel: r.json is a video reel.*VideoSequence from "scrollreel\/video".*--layout sequence/;
  expect(() => readReel(video, "r.json")).toThrow(message);
  await expect(loadAtlas(JSON.stringify(video), "r.json")).rejects.toThrow(message);
  expect(() => readPackedVideo(sequence, "r.json")).toThrow(/reel of images.*ImageSequence.*--layout video/);
  expect(() => readPackedVideo({ ...video, version: 3 }, "r.json")).toThrow(/version 3.*Update scrollreel/);
});

test.each([
  ["version", { version: 1 }],
  ["videos", { videos: [] }],
  ["videos", { videos: "a.mp4" }],
  ["videos[0]", { videos: [{ file: "a.mp4" }] }],
  ["file", { videos: [{ width: 2, height: 2 }] }],
  ["frameCount", { frameCount: 1e9 }],
  ["frameCount", { frameCount: 2.5 }],
  ["fps", { fps: undefined }],
  ["durations", { durations: [1, 2] }],
  ["durations", { durations: [1, 2, "3"] }],
  ["clips", { clips: [{ name: "a", frames: [3] }] }],
  ["poster", { poster: 1 }],
])("names a wrong %s in a video reel", (field, change) => {
  expect(() => readPackedVideo({ ...video, ...change }, "r.json")).toThrow(`not a valid reel.json: "${field}"`);
});

const withFrame = (change) =>
  JSON.stringify({ ...sheet, frames: sheet.frames.with(0, { ...sheet.frames[0], ...change }) });

test.each([
  [/lies outside its 64×32 sheet/, withFrame({ x: 60 })],
  [/the duration of frame/, withFrame({ duration: -1 })],
  [/has direction "back"/, JSON.stringify({ ...sheet, clips: [{ name: "a", frames: [0], direction: "back" }] })],
  [/not valid JSON/, JSON.stringify(sheet).replace(/}$/, ",}")],
  [/cut short/, JSON.stringify(sheet).slice(0, 90)],
  [/an HTML page/, "<!doctype html>"],
  [/answered 404/, undefined],
])("the reader of reels alone says what loadAtlas says: %s", async (message, body) => {
  const response = () => new Response(body, { status: body ? 200 : 404 });
  const alone = await parseReel(response(), "r.json")
    .then((json) => readReel(json, "r.json"))
    .catch((error) => error.message);
  expect(alone).toMatch(message);
  await expect(loadAtlas(response(), "r.json")).rejects.toThrow(alone);
});

test("names in decomposed Unicode are composed", () => {
  const name = "cafe\u0301";
  const atlas = readReel({ ...JSON.parse(withFrame({ name })), clips: [{ name, frames: [0] }] }, "r.json");
  expect([atlas.clips[0].name, atlas.frames[0].name]).toEqual(["caf\u00e9", "caf\u00e9"]);
});

test("a reel with a misspelt format is still known for a reel", async () => {
  await expect(loadAtlas({ ...sheet, format: "Scrollreel" }, "r.json")).rejects.toThrow('reel.json: "format"');
});
