import fc from "fast-check";
import { checkSheet } from "../src/check.js";
import { loadAtlas } from "scrollreel/core";
import { expect, test } from "vitest";
import { cell, hash, xml } from "./drafts.js";

const name = "été 走る 🙂";
const json = JSON.stringify(hash([name]), null, 1).replaceAll("\n", "\r\n");
const markup = xml(`<SubTexture name="${name}" x="0" y="0" width="4" height="6"/>`);
const forms = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "text with a mark and padding": (text) => `\ufeff\n${text}\0\0`,
  "a response": (text) => new Response(text),
  "a blob": (text) => new Blob([text]),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
};

test.each(Object.keys(forms))("reads %s", async (form) => {
  for (const text of [json, markup]) expect((await loadAtlas(forms[form](text), "a")).frames[0].name).toBe(name);
});

test("a legacy code page is read when declared, and never guessed", async () => {
  const latin = (text) => Buffer.from(text.replace(name, "été"), "latin1");
  const declared = latin(`<?xml version="1.0" encoding="ISO-8859-1"?>${markup}`);
  expect((await loadAtlas(declared, "a")).frames[0].name).toBe("été");
  expect((await loadAtlas(latin(json), "a", { encoding: "windows-1252" })).frames[0].name).toBe("été");
  await expect(loadAtlas(latin(json), "a")).rejects.toThrow("line 3 is not valid UTF-8");
});

const tags = (count, more = {}) => Array.from({ length: count }, () => ({ name: "t", from: 0, to: 1e9, ...more }));
const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 22)) });

test.each([
  ["the server answered 404", () => new Response("{}", { status: 404 })],
  ["it is an HTML page", () => "\n<!DOCTYPE html><title>Not found</title>"],
  ['it starts with "Not found"', () => "Not found"],
  ["it is empty", () => new Uint8Array()],
  ["it is empty", () => null],
  ["it is an image", () => Buffer.from("\x89PNG\r\n", "latin1")],
  ["it is a video", () => Buffer.from("\0\0\0 ftypisom", "latin1")],
  ["it is compressed", () => Buffer.from([0x1f, 0x8b, 8])],
  ["Git LFS pointer", () => "version https://git-lfs.github.com/spec/v1"],
  ["its JSON is cut short", () => json.slice(0, 60)],
  ["it is not valid JSON", () => '{"frames":{},}'],
  ["its XML is cut short", () => markup.slice(0, -16)],
  ["its XML is broken on line 2", () => xml("<SubTexture x=1/>")],
  ["its root is <plist>", () => "<plist><dict/></plist>"],
  ["its keys: error", () => ({ error: "denied" })],
  ["its keys: frames", () => ({ frames: [{ left: 0, top: 0 }] })],
  ["Animation.json", () => ({ AN: {} })],
  ["it has no frames", () => hash([])],
  ['frame "b" (4×6 at 4, 0) lies outside its 7×6 sheet', () => hash(["a", "b"], { size: { w: 7, h: 6 } })],
  ["(6×4 at 0, 0) lies outside", () => ({ frames: [cell(0, { rotated: true })], meta: { size: { w: 4, h: 6 } } })],
  ['the x of frame "0"', () => ({ frames: [cell(-1)] })],
  ["its scale", () => hash(["a"], { scale: "big" })],
  ['animation "go" lists "z"', () => hash(["a"], {}, { animations: { go: ["z"] } })],
  ['direction "up"', () => hash(["a"], { frameTags: tags(1, { direction: "up" }) })],
  ["larger than 32 MB", () => new Response(endless())],
  ["more than 64 levels", () => "[".repeat(1e6)],
  ["more than 64 levels", () => xml("<a>".repeat(1e6))],
  ["more than 1000000 objects", () => `[${"[],".repeat(1e6)}[]]`],
  ["more than 100000 frames", () => ({ frames: Array(100_001).fill(cell()) })],
  ["more than 100000 frames", () => `{"frames":{${'"a":0,'.repeat(100_001)}"a":0}}`],
  ["more than 1000000 frames in all", () => ({ frames: Array(1000).fill(cell()), meta: { frameTags: tags(1e5) } })],
])("the error names the file and says: %s", async (cause, make) => {
  const { message } = await loadAtlas(make(), "/art/a.json").catch((error) => error);
  expect(message).toMatch(/^scrollreel: cannot read \/art\/a\.json: /);
  expect(message).toContain(cause);
});

test.each([
  ["CreateJS", { images: ["s.png"], frames: [[0, 0, 4, 6]], animations: { run: [0, 0] } }],
  ["CreateJS", { images: ["s.png"], frames: { width: 4, height: 6, regX: 0 } }],
  ["libGDX or Spine", "\r\ns.png\r\nsize: 64,64\r\nformat: RGBA8888\r\nrun\r\n  xy: 0, 0\r\n"],
  ["libGDX or Spine", "my sheet.png\n\tsize:64,64\n\tfilter:Linear,Linear\nrun\n\tbounds:0,0,4,6\n"],
  ["libGDX or Spine", "s.png\nformat: RGBA8888\nfilter: Nearest,Nearest\n"],
  ["libGDX or Spine", "s.png\npma:true\nscale:0.5\nrun\nbounds:0,0,4,6\n"],
  ["libGDX or Spine", "s.png\nrun\nindex: 1\nbounds: 0,0,4,6\n"],
  ["CreateJS", '(function(window) {\nhero._SpriteSheet = new createjs.SpriteSheet({images: ["s.png"]});'],
  ["Spine", { skeleton: { spine: "4.1" }, bones: [], animations: {} }],
  ["DragonBones", { imagePath: "s.png", SubTexture: [] }],
  ["Lottie", { v: "5.7", fr: 30, layers: [] }],
  ["Cocos2d", "<?xml version='1.0'?><!DOCTYPE plist><plist><dict/></plist>"],
  ["generic XML", '<TextureAtlas imagePath="s.png"><sprite n="a" x="0" y="0" w="4" h="6"/></TextureAtlas>'],
  ["Godot", '[gd_resource type="SpriteFrames" format=3]'],
])("a %s file is named, with the parser option", async (format, data) => {
  await expect(loadAtlas(data, "a")).rejects.toThrow(new RegExp(`${format}.*the parser option`));
  const parser = () => ({ frames: [{ x: 0, y: 0, width: 4, height: 6 }] });
  expect((await loadAtlas(data, "a", { parser })).frames).toHaveLength(1);
});

test.each(["\x9c\x01\x02\xf3hash\x074.1.24", `\x1c${"a/+".repeat(9)}\x073.8.99`])(
  "a binary Spine skeleton is named: %j",
  async (head) => {
    const bytes = Uint8Array.from(`${head}\xc3\0`, (char) => char.charCodeAt(0));
    await expect(loadAtlas(bytes, "a.skel")).rejects.toThrow(/Spine skeleton.*the parser option/);
  },
);

test("a file cut anywhere is refused", async () => {
  for (const text of [json, markup]) {
    for (let end = 0; end < text.length; end++) await expect(loadAtlas(text.slice(0, end), "a")).rejects.toThrow();
  }
});

test("a wrong value anywhere gives a sound atlas or an error of our own", async () => {
  const whole = {
    frames: { a: cell(0, { duration: 5, pivot: { x: 0, y: 0 }, sourceSize: { w: 4, h: 6 } }) },
    animations: { go: ["a"] },
    meta: { size: { w: 4, h: 6 }, scale: 1, frameTags: tags(1), slices: [{ keys: [{ bounds: cell().frame }] }] },
  };
  const property = fc.asyncProperty(fc.nat(45), fc.jsonValue(), async (place, value) => {
    const text = JSON.stringify(whole, (_, old) => (place-- ? old : value));
    const result = await loadAtlas(text, "a").catch((error) => error);
    if (result instanceof Error)
      expect([result.message.slice(0, 11), result.cause]).toEqual(["scrollreel:", undefined]);
    else expect(result.frames.every((frame) => frame.x + frame.width + frame.sourceHeight >= 0)).toBe(true);
  });
  await fc.assert(property, { numRuns: 1000 });
});

test("frames are checked against the image's real size", async () => {
  const atlas = await loadAtlas(markup, "/a.xml");
  checkSheet(atlas, 0, 4, 6);
  expect(() => checkSheet(atlas, 0, 4, 5)).toThrow(/\/s\.png.*outside its 4×5 sheet/);
});
