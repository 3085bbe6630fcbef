import { statSync } from "node:fs";
import fc from "fast-check";
import sharp from "sharp";
import { expect } from "vitest";
import { pack } from "../src/index.js";
import { arrange } from "../src/layout/arrange.js";
import { art, contents, pixelsOf, save, saveAll, test, unpack } from "./art.js";

const mixed = () => Array.from({ length: 14 }, (_, seed) => art(seed, 20, 16, seed % 4, true));

for (const layout of ["sheet", "sequence"] as const) {
  test(`${layout}: PNG frames equal their sources, and a second run gives the same bytes`, async ({ at }) => {
    const frames = await saveAll(at("in"), [...mixed(), art(0, 20, 16, 8)]);
    const options = { inputs: at("in"), layout, format: "png", ...(layout === "sheet" && { maxSize: 48 }) } as const;
    const result = await pack({ ...options, out: at("a") });
    await pack({ ...options, out: at("b") });
    const { pictures, sheets } = await unpack(at("a"));
    expect(pictures).toEqual(frames);
    expect(contents(at("b"))).toEqual(contents(at("a")));
    expect(sheets.length).toBeGreaterThan(1);
    expect(Math.max(...sheets.flatMap(({ width, height }) => [width, height]))).toBeLessThanOrEqual(48);
    expect(result.files.toSorted()).toEqual(Object.keys(contents(at("a"))).sort());
    const fetched = ["reel.json", ...sheets.map(({ url }) => url)];
    expect(result.downloadBytes).toBe(fetched.reduce((sum, name) => sum + statSync(at("a", name)).size, 0));
  });

  test.for(["webp", "avif", "jpeg"] as const)(
    `${layout}: writes %s, and warns if alpha is lost`,
    async (format, { at }) => {
      await saveAll(at("in"), [art(1, 32, 32), art(2, 32, 32, 8)]);
      const { warnings } = await pack({ inputs: at("in"), out: at("out"), layout, format, quality: 90 });
      const { sheets, pictures } = await unpack(at("out"));
      expect((await sharp(at("out", sheets[0].url)).metadata()).format).toBe(format.replace("avif", "heif"));
      expect(warnings).toEqual(format === "jpeg" ? [expect.stringMatching(/f_2.png has transparency/)] : []);
      expect(pictures[1].data[3]).toBe(format === "jpeg" ? 255 : 0);
    },
  );
}

test("sheet: trims, merges duplicates, extrudes and pads", async ({ at }) => {
  const [a, b] = await saveAll(at("in"), [art(1, 12, 10, 2), art(2, 8, 6), art(1, 8, 6)]);
  await pack({ inputs: at("in"), out: at("out"), extrude: 2, padding: 3 });
  const { frames, sheets, pictures } = await unpack(at("out"));
  expect(pictures.slice(0, 2)).toEqual([a, b]);
  expect(frames[0]).toMatchObject({ x: frames[2].x, y: frames[2].y, width: 8, height: 6, offsetX: 4, offsetY: 2 });
  const { data, info } = await pixelsOf(at("out", sheets[0].url));
  const pixel = (x, y) => data.readUInt32BE((y * info.width + x) * 4);
  const { x, y } = frames[1];
  expect([pixel(x - 2, y - 2), pixel(x + 9, y + 7)]).toEqual([pixel(x, y), pixel(x + 7, y + 5)]);
  expect([`${8 + 4}×${2 * (6 + 4) + 3}`, `${2 * (8 + 4) + 3}×${6 + 4}`]).toContain(`${info.width}×${info.height}`);

  await pack({ inputs: at("in"), out: at("out"), trim: false });
  expect((await unpack(at("out"))).frames[0]).toMatchObject({ width: 12, offsetX: 0 });
});

test("sheet: the TexturePacker pages hold the same frames and clips", async ({ at }) => {
  const frames = await saveAll(at("run"), mixed());
  await pack({ inputs: at("run"), out: at("out"), maxSize: 48, texturePacker: true, fps: 20 });
  const atlas = await unpack(at("out"), "atlas.json");
  expect(atlas.pictures).toEqual(frames);
  expect(atlas.clips).toMatchObject([{ name: "run", frames: [...frames.keys()] }]);
  expect(atlas.frames[0].duration).toBe(50);
});

test("rectangles stay inside their sheets and apart", () => {
  const side = fc.integer({ min: 1, max: 60 });
  const check = (items, margin, gap) => {
    const sheets = arrange(items, 64 + 2 * margin, margin, gap);
    expect(sheets.flatMap(({ places }) => places).length).toBe(items.length);
    for (const { width, height, places } of sheets) {
      const boxes = places.map(({ item, x, y }) => [
        x - margin,
        y - margin,
        x + item.width + margin,
        y + item.height + margin,
      ]);
      const near = (a, b) =>
        a !== b && a[0] < b[2] + gap && b[0] < a[2] + gap && a[1] < b[3] + gap && b[1] < a[3] + gap;
      const wrong = (a) => a[0] < 0 || a[1] < 0 || a[2] > width || a[3] > height || boxes.some((b) => near(a, b));
      expect([Math.max(width, height) <= 64 + 2 * margin, boxes.filter(wrong)]).toEqual([true, []]);
    }
  };
  const size = fc.record({ width: side, height: side });
  fc.assert(fc.property(fc.array(size, { minLength: 1, maxLength: 40 }), fc.nat(3), fc.nat(3), check));
  check(fc.sample(size, 1200), 1, 2);
  const [sheet] = arrange(Array(1500).fill({ width: 32, height: 32 }), 4096, 0, 0);
  expect((1500 * 32 * 32) / (sheet.width * sheet.height)).toBeGreaterThan(0.9);
});

test("sequence: several widths, never enlarged, and a poster", async ({ at }) => {
  const frames = await saveAll(at("in"), [art(1, 40, 30), art(2, 40, 30)]);
  const result = await pack({ inputs: at("in"), out: at("out"), widths: [99, 10, 10], poster: 1, format: "png" });
  const { sheets, poster } = await unpack(at("out"));
  expect(sheets[1].variants.map(({ width }) => width)).toEqual([10, 40]);
  expect((await pixelsOf(at("out", sheets[1].variants[0].url))).info).toMatchObject({ width: 10, height: 8 });
  expect((await pixelsOf(at("out", poster))).data).toEqual(frames[1].data);
  expect(result).toMatchObject({ layout: "sequence", warnings: [expect.stringContaining("not enlarged to 99")] });
});

test("the layout follows the frames' size and number", async ({ at }) => {
  const choice = (inputs) => pack({ inputs, out: at("out"), quality: 1 });
  const [small, wide] = [await save(at("s.png"), art(1)), await save(at("w.png"), art(1, 1100, 4))];
  const empty = await save(at("e.png"), art(1, 1000, 1000, 500));
  expect(await choice([small])).toMatchObject({ layout: "sheet", reason: expect.stringContaining("small") });
  expect(await choice([wide])).toMatchObject({ layout: "sequence", reason: expect.stringContaining("1024") });
  expect(await choice(Array(17).fill(empty))).toMatchObject({
    layout: "sequence",
    reason: expect.stringContaining("many"),
  });
});
