import sharp from "sharp";
import { expect, test } from "../harness/test.js";
import { canvasSize, entry, move, numbered, poll, reel, seen, show, shows, stats } from "./footage.js";

const [width, height] = [24, 16];
const raw = (data, size) => sharp(data, { raw: { ...size, channels: 4 } });
const blank = (size) => sharp({ create: { ...size, channels: 4, background: "#0000" } });

/** No two pixels alike within `box`, and transparent outside it. */
function artwork(seed: number, box) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = box.top; y < box.top + box.height; y++) {
    for (let x = box.left; x < box.left + box.width; x++)
      data.set([x * 10, y * 15, seed * 50, 255], (y * width + x) * 4);
  }
  return data;
}

const all = { left: 0, top: 0, width, height };
const part = { left: 3, top: 5, width: 14, height: 7 };
const cases = [
  { box: all, rotated: false },
  { box: part, rotated: false },
  { box: all, rotated: true },
  { box: part, rotated: true },
];
const sources = cases.map(({ box }, index) => artwork(index, box));

async function expectSources(page, expected: Buffer[]) {
  for (const [frame, source] of expected.entries()) {
    await move(page, (frame + 0.5) / expected.length);
    await poll(async () => (await stats(page)).shown).toBe(frame);
    expect(await page.evaluate(() => window.pixels())).toEqual([...source]);
  }
}

for (const worker of [true, false]) {
  test(`trimmed, rotated, mirrored and blank cells equal their sources, worker ${worker}`, async ({ open, page }) => {
    const cells = [];
    const frames = [];
    for (const [index, { box, rotated }] of cases.entries()) {
      const trimmed = await raw(sources[index], { width, height }).extract(box).png().toBuffer();
      cells.push({
        input: await sharp(trimmed)
          .rotate(rotated ? 90 : 0)
          .toBuffer(),
        left: index * 24,
        top: 1,
      });
      const { left: offsetX, top: offsetY, ...size } = box;
      frames.push({
        x: index * 24,
        y: 1,
        ...size,
        rotated,
        offsetX,
        offsetY,
        sourceWidth: width,
        sourceHeight: height,
      });
    }
    frames.push({ ...frames[3], flipX: true, flipY: true });
    frames.push({ x: 0, y: 1, width: 0, height: 0, sourceWidth: width, sourceHeight: height });
    const size = { width: 96, height: 25 };
    const routes = {
      "/reel.json": reel({ layout: "sheet", sheets: [{ file: "sheet.png", ...size }], frames }),
      "/sheet.png": await blank(size).composite(cells).png().toBuffer(),
    };
    await open({ entry, routes, mode: "production" });
    await show(page, { src: "/reel.json", progress: "$source", worker });
    const mirrored = await raw(sources[3], { width, height }).flip().flop().raw().toBuffer();
    await expectSources(page, [...sources, mirrored, Buffer.alloc(width * height * 4)]);
    expect((await seen(page)).pageDecodes > 0).toBe(!worker);
  });
}

test("the frames of a sequence equal their sources @quick", async ({ open, page }) => {
  const frames = sources.map((_, index) => ({ file: `${index}.png` }));
  const routes = { "/a/reel.json": reel({ layout: "sequence", width, height, frames }) };
  for (const [index, data] of sources.entries()) {
    routes[`/a/${index}.png`] = await raw(data, { width, height }).png().toBuffer();
  }
  await open({ entry, routes });
  await show(page, { src: "a/reel.json", progress: "$source" });
  await expectSources(page, sources);
});

/** Sheets of nine unpadded 100 px cells. */
async function sheetReel(count: number, colour: (frame: number) => number, fields = {}) {
  const routes = {};
  const frames = [];
  const sheets = [];
  for (let sheet = 0; sheet < count; sheet++) {
    const cells = [];
    for (let cell = 0; cell < 9; cell++) {
      const [x, y] = [(cell % 3) * 100, Math.floor(cell / 3) * 100];
      cells.push({ input: await numbered(colour(frames.length), 100, 100), left: x, top: y });
      frames.push({ sheet, x, y, width: 100, height: 100 });
    }
    sheets.push({ file: `${sheet}.png`, width: 300, height: 300 });
    routes[`/${sheet}.png`] = await blank({ width: 300, height: 300 }).composite(cells).png().toBuffer();
  }
  return { ...routes, "/reel.json": reel({ layout: "sheet", sheets, frames, ...fields }) };
}

for (const deviceScaleFactor of [1, 1.25, 2]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });
    test("a scaled cell has no sliver of its neighbours", async ({ open, page }) => {
      await open({ entry, routes: await sheetReel(1, (frame) => (frame === 4 ? 0 : 1023)) });
      for (const side of [32, 45, 70]) {
        await show(page, { src: "/reel.json", progress: 0.5, style: { width: side, height: side } });
        await poll(() => canvasSize(page)).toEqual(Array(2).fill(Math.min(100, Math.round(side * deviceScaleFactor))));
        const pixels = await page.evaluate(() => window.pixels());
        expect(pixels).toEqual(pixels.map((_, index) => [0, 0, 128, 255][index % 4]));
      }
    });
  });
}

test("several sheets play within a budget smaller than one of them", async ({ open, page }) => {
  await open({ entry, routes: await sheetReel(3, (frame) => frame) });
  await show(page, { src: "/reel.json", progress: "$source", memoryBudget: 2e5 });
  for (const frame of [0, 1, 2, 3, 4, 8, 9, 10, 26, 18, 17, 5]) {
    await move(page, (frame + 0.5) / 27);
    await shows(page, frame);
  }
  expect((await seen(page)).peak).toBeLessThanOrEqual(2e5);
});

test("a clip loads only its own sheets, and keeps its direction", async ({ open, page }) => {
  const clips = [
    { name: "first", frames: [1, 2, 3] },
    { name: "back", frames: [18, 19, 20], direction: "reverse" },
  ];
  const site = await open({ entry, routes: await sheetReel(3, (frame) => frame, { clips }) });
  for (const [clip, frame] of [
    ["first", 3],
    ["back", 18],
    ["first", 3],
  ]) {
    await show(page, { src: "/reel.json", progress: 1, clip });
    await shows(page, frame);
  }
  expect(site.requests.filter((path) => path.endsWith(".png"))).toEqual(["/0.png", "/2.png"]);
});

test("listed frames of different sizes each keep their shape", async ({ open, page }) => {
  const sizes = [
    [400, 200],
    [100, 400],
    [30, 20],
  ];
  const routes = {};
  for (const [index, size] of sizes.entries()) routes[`/${index}.png`] = await numbered(index, ...size);
  await open({ entry, routes });
  await show(page, { frames: Object.keys(routes), progress: "$source", style: { width: 200, height: 200 } });
  for (const [frame, size] of [
    [200, 100],
    [50, 200],
    [30, 20],
  ].entries()) {
    await move(page, frame / 2);
    await shows(page, frame);
    expect(await canvasSize(page)).toEqual(size);
  }
});
