import fc from "fast-check";
import { createTimeline, loadAtlas, sliceAt, sliceAtlas } from "scrollreel/core";
import { describe, expect, test } from "vitest";
import { cell, clipsOf, hash, xml } from "./drafts.js";

const load = (data, options?) => loadAtlas(data, "/art/a.json", options);
const namesOf = ({ frames }) => frames.map(({ name }) => name);

describe("TexturePacker", () => {
  test("trim, rotation, pivots, borders and scale", async () => {
    const box = { spriteSourceSize: { x: 1, y: 2, w: 10, h: 12 }, sourceSize: { w: 10, h: 12 } };
    const { frames, scale } = await load({
      frames: {
        a: cell(2.7, { ...box, rotated: true, pivot: { x: 0.5, y: 1 }, scale9Borders: { x: 1, y: 2, w: 6, h: 6 } }),
        b: cell(0, { ...box, trimmed: false, borders: { left: 1, top: 2 } }),
      },
      meta: { scale: "0.5", size: { w: 8, h: 6 } },
    });
    expect(scale).toBe(0.5);
    expect(frames[0]).toMatchObject({ x: 2, width: 4, height: 6, rotated: true, offsetY: 2, sourceWidth: 10 });
    expect(frames[0]).toMatchObject({ pivot: { x: 0.5, y: 1 }, borders: { left: 1, top: 2, right: 3, bottom: 4 } });
    expect(frames[1]).toMatchObject({ offsetY: 0, sourceWidth: 4, borders: { left: 1, top: 2, right: 0, bottom: 0 } });
  });

  test("f_1 to f_120 play in numeric order, however they were packed", async () => {
    const names = Array.from({ length: 120 }, (_, index) => `f_${index + 1}.png`);
    const property = fc.asyncProperty(fc.shuffledSubarray(names, { minLength: 120 }), async (shuffled) => {
      const atlas = await load(hash(shuffled));
      expect([namesOf(atlas), clipsOf(atlas)]).toEqual([names, { f: names }]);
    });
    await fc.assert(property, { numRuns: 20 });
  });

  test.each([
    [["run/10.png", "logo.png", "run/9.png"], { logo: ["logo.png"], run: ["run/9.png", "run/10.png"] }],
    [["Run (10).PNG", "Run (2).PNG"], { Run: ["Run (2).PNG", "Run (10).PNG"] }],
    [["e\u0301te\u0301 2@2x.png", "été 1@2x.png"], { été: ["été 1@2x.png", "e\u0301te\u0301 2@2x.png"] }],
    [["hit10001", "hit20000", "hit10000"], { hit1: ["hit10000", "hit10001"], hit2: ["hit20000"] }],
    [["f_00001", "f_00000"], { f: ["f_00000", "f_00001"] }],
    [["f_10000", "f_9999"], { f: ["f_9999", "f_10000"] }],
    [["10", "2"], {}],
    [["f_0000", "f_-0001", "f_0001", "f_-0002"], { f: ["f_-0002", "f_-0001", "f_0000", "f_0001"] }],
    [["f-1", "f0", "f-2"], { f: ["f-2", "f-1", "f0"] }],
    [["f-10", "f-2", "f-1"], { f: ["f-1", "f-2", "f-10"] }],
  ])("clips from the names %j", async (names, clips) => {
    expect(clipsOf(await load(hash(names)))).toEqual(clips);
  });

  test("Adobe's counter follows a name that ends in a digit", async () => {
    const atlas = await load(hash(["instance 10002", "instance 10001"], { app: "Adobe Animate" }));
    expect(clipsOf(atlas)).toEqual({ "instance 1": ["instance 10001", "instance 10002"] });
  });

  test("animations outrank names, and may repeat a frame", async () => {
    const atlas = await load(hash(["b2", "b1", "__proto__"], {}, { animations: { go: ["b2", "__proto__", "b2"] } }));
    expect(clipsOf(atlas)).toEqual({ go: ["b2", "__proto__", "b2"] });
  });

  test.each([
    ["my é #1 100%.png", "/art/my%20%C3%A9%20%231%20100%25.png"],
    ["a%20b.png?v=2", "/art/a%20b.png?v=2"],
    ["img\\s.png", "/art/img/s.png"],
    ["C:\\Users\\me\\s.png", "/art/s.png"],
    ["/home/me/art/s.png", "/art/s.png"],
    ["/Volumes/Work Disk/s.png", "/art/s.png"],
    ["/Users/me/s.png", "/art/s.png"],
    ["/mnt/c/art/s.png", "/art/s.png"],
    ["~/art/s.png", "/art/s.png"],
    ["\\\\nas\\art\\s.png", "/art/s.png"],
    ["//nas/art/s.png", "/art/s.png"],
    ["file:///D:/s.png", "/art/s.png"],
    ["//cdn.example.com/s.png", "//cdn.example.com/s.png"],
    ["/home/s.png", "/home/s.png"],
    ["/img/s.png", "/img/s.png"],
    ["https://example.com/s.png", "https://example.com/s.png"],
    ["data:image/png;base64,AA==", "data:image/png;base64,AA=="],
    [undefined, "/art/a.png"],
  ])("the image %s is at %s", async (image, url) => {
    expect((await load(hash(["a"], { image }))).sheets[0].url).toBe(url);
  });

  test("a site that is itself under /home keeps its paths", async () => {
    const { sheets } = await loadAtlas(hash(["a"], { image: "/home/img/s.png" }), "https://example.com/home/a.json");
    expect(sheets[0].url).toBe("https://example.com/home/img/s.png");
  });

  test("the image option replaces the name in the file", async () => {
    expect((await load(hash(["a"]), { image: "/x.png" })).sheets[0].url).toBe("/x.png");
    await expect(load(hash(["a"]), { image: ["x", "y"] })).rejects.toThrow("1 sheets, and the image option names 2");
  });
});

describe("multipacks", () => {
  const page = (names, related, animations) => hash(names, { related_multi_packs: related }, { animations });

  test("Pixi pages that name each other are fetched once, and share animations", async () => {
    const files = {
      "/art/b.json": page(["w2"], ["./a.json", "sub/c.json"], { walk: ["w2"], all: ["w3", "w2", "w1"] }),
      "/art/sub/c.json": page(["w4"], ["../b.json", "../a.json"], {}),
    };
    const asked = [];
    const first = page(["w3", "w1"], ["b.json"], { walk: ["w1", "w3"], all: ["w3", "w2", "w1"] });
    const atlas = await load(first, { fetch: async (url) => (asked.push(url), Response.json(files[url])) });
    expect(asked).toEqual(Object.keys(files));
    expect(atlas.frames.map(({ sheet }) => sheet)).toEqual([0, 1, 0, 2]);
    expect(atlas.sheets[2].url).toBe("/art/sub/s.png");
    expect(clipsOf(atlas)).toEqual({ walk: ["w1", "w2", "w3"], all: ["w3", "w2", "w1"] });
  });

  test("a page that fails is named, and an endless chain is cut off", async () => {
    const first = page(["a"], ["b.json"], {});
    await expect(load(first)).rejects.toThrow("Set the fetch option");
    await expect(load(first, { fetch: () => Promise.reject(new Error("offline")) })).rejects.toThrow("b.json: offline");
    let next = 0;
    const fetch = async () => page(["a"], [`${next++}.json`], {});
    await expect(load(first, { fetch })).rejects.toThrow("more than 256 pages");
  });

  test("Phaser", async () => {
    const texture = (image, filename) => ({ image, size: { w: 4, h: 6 }, scale: 2, frames: [cell(0, { filename })] });
    const atlas = await load({ textures: [texture("0.png", "a2"), texture("1.png", "a1")] });
    expect(atlas).toMatchObject({ scale: 2, frames: [{ name: "a1", sheet: 1 }, { sheet: 0 }] });
  });
});

describe("Aseprite", () => {
  const aseprite = (meta, count = 3) => ({ frames: Array.from({ length: count }, (_, i) => cell(i * 4)), meta });

  test("frames keep the file's order, with integer, repeated or awkward keys", async () => {
    const key = fc.oneof(fc.constantFrom("2", "10", "frames", 'a",{', "\\"), fc.string());
    const property = fc.asyncProperty(fc.array(key, { minLength: 1 }), async (keys) => {
      const body = keys.map((name, index) => `${JSON.stringify(name)} : ${JSON.stringify(cell(index))}`).join(" ,\r\n");
      const { frames } = await load(`{"meta":{"frameTags":[],"frames":{"z":1}},"frames":{${body}},"last":{"y":2}}`);
      expect(frames.map(({ name, x }) => [name, x])).toEqual(keys.map((name, index) => [name, index]));
    });
    await fc.assert(property);
  });

  test.each([
    ["pingpong", "3", [0, 1, 2, 1, 0, 1, 2]],
    ["pingpong_reverse", "2", [2, 1, 0, 1, 2]],
    ["reverse", "1", [2, 1, 0]],
  ])("%s, repeat %s, plays as in the editor", async (direction, repeat, order) => {
    const { clips } = await load(aseprite({ frameTags: [{ name: "t", from: 0, to: 2, direction, repeat }] }));
    const timeline = createTimeline(clips[0]);
    expect(Array.from({ length: timeline.steps }, (_, step) => timeline.frameOf(step))).toEqual(order);
  });

  test("tags that reach past the end are cut to it", async () => {
    const frameTags = [1, 7].map((from) => ({ name: "t", from, to: 1e9 }));
    expect((await load(aseprite({ frameTags }))).clips).toEqual([{ name: "t", frames: [1, 2], direction: "forward" }]);
  });

  test("inner padding is not part of the art", async () => {
    const padded = cell(8, {
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, w: 2, h: 4 },
      sourceSize: { w: 2, h: 4 },
    });
    const { frames } = await load({ frames: [padded], meta: { app: "https://www.aseprite.org/" } });
    expect(frames[0]).toMatchObject({ x: 9, y: 1, width: 2, height: 4, sourceWidth: 2, sourceHeight: 4 });
  });

  test("a slice key holds until the next, and no size hides it", async () => {
    const keys = [
      { frame: 1, bounds: { x: 1, y: 2, w: 5, h: 3 }, center: { x: 1, y: 1, w: 2, h: 1 } },
      { frame: 3, bounds: { x: 0, y: 0, w: 0, h: 0 } },
    ];
    const atlas = await load(aseprite({ slices: [{ name: "s", keys }] }, 4));
    expect([0, 1, 2, 3].map((frame) => sliceAt(atlas, "s", frame)?.frame)).toEqual([undefined, 1, 1, undefined]);
    const cut = sliceAtlas(atlas, "s").frames;
    expect(cut[2]).toMatchObject({ x: 9, y: 2, width: 3, height: 3, sourceWidth: 5, borders: { right: 2 } });
    expect(cut[3].width).toBe(0);
    expect(() => sliceAt(atlas, "t", 0)).toThrow('no slice "t". The atlas has: s');
  });
});

describe("Starling and Sparrow", () => {
  test("offsets are negated, rotated sizes swapped, and a clip's first pivot holds", async () => {
    const { frames } = await load(
      `<!-- <TextureAtlas> --><?xml version="1.0"?>` +
        xml(`<SubTexture name='a &amp; &#xe9; > 0' x="1" y="2" width="6" height="4" rotated="true" frameX="-0"
              frameY="-3" frameWidth="8" frameHeight="10" pivotX="4" pivotY="10"/>
          <SubTexture name="a &amp; é > 1" x="0" y="0" w="8" h="20" frameWidth="0" flipX="true"></SubTexture>
          <SubTexture name="b" x="0" y="0" width="0" height="0"/>`),
    );
    expect(frames[0]).toMatchObject({ name: "a & é > 0", width: 4, height: 6, offsetX: 0, offsetY: 3, sourceWidth: 8 });
    expect(frames[1]).toMatchObject({ width: 8, sourceHeight: 20, flipX: true });
    expect(frames.map(({ pivot }) => pivot)).toEqual([{ x: 0.5, y: 1 }, { x: 0.5, y: 0.5 }, undefined]);
  });
});

test("a flicker map of one row needs the cell height", async () => {
  const map = { frames: [0, 50].map((x) => ({ src: "walk_2.sprite.jpg", x, y: 0 })) };
  await expect(load(map)).rejects.toThrow("Set the frameHeight option");
  const atlas = await load(map, { frameHeight: 30 });
  expect(atlas).toMatchObject({ frames: [{ width: 50, height: 30 }, { x: 50 }], clips: [{ name: "walk" }] });
});

describe("other formats", () => {
  test("field mappings reach into paths, name-value lists and JSON text", async () => {
    const sprite = (id, x) => ({ id, rect: `[${x},0,4,6]`, attributes: [{ name: "ms", value: "80" }] });
    const json = { data: { file: "k.png", sprites: [sprite("b", 0), sprite("a", 4)] }, moves: { go: ["a", 0] } };
    const rect = { x: "rect.0", y: "rect[1]", width: "rect.2", height: "rect.3" };
    const top = { frames: "data.sprites", image: "data.file", clips: "moves" };
    const fields = { ...top, ...rect, name: "id", duration: "attributes[name=ms].value" };
    const atlas = await load(json, { fields });
    expect(atlas).toMatchObject({ sheets: [{ url: "/art/k.png" }], frames: [{ duration: 80 }, { x: 4, height: 6 }] });
    expect(clipsOf(atlas)).toEqual({ go: ["a", "b"] });
    await expect(load(json, { fields: { ...fields, y: "top.y" } })).rejects.toThrow('"top.y". Check fields.y');
  });

  test("a user's parser goes first, may decline, and is checked", async () => {
    const parser = ({ text }) =>
      text[0] === "{" ? undefined : { frames: text.split(",").map((x) => ({ x: +x, y: 0, width: 4, height: 6 })) };
    expect((await load("8,0", { parser })).frames).toMatchObject([{ x: 8, sheet: 0, sourceWidth: 4 }, { x: 0 }]);
    expect(namesOf(await load(hash(["a"]), { parser }))).toEqual(["a"]);
    await expect(load("8,b", { parser })).rejects.toThrow('the x of frame "1"');
    await expect(load("8", { parser: () => JSON.parse("{") })).rejects.toThrow(
      /^scrollreel: cannot read \/art\/a.json/,
    );
  });
});
