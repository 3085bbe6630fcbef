import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import { pack } from "../../packages/pack/src/index.js";
import { expect, test } from "../harness/test.js";

const [width, height, count] = [48, 32, 8];
const box = { width, height, count };
let folder: string;
let expected: Buffer;

/** Noise within margins that differ from frame to frame. Frame 5 repeats frame 1, and frame 7 is empty. */
function picture(index: number): Buffer {
  const seed = index === 5 ? 1 : index;
  const data = Buffer.alloc(width * height * 4);
  for (let y = seed; y < height - (seed % 3) && seed < 7; y++) {
    for (let x = seed * 2; x < width - (seed % 2); x++) {
      data.set([x * 37 + seed * 50, y * 91 + x, x * y + seed, 255], (y * width + x) * 4);
    }
  }
  return data;
}

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "scrollreel-play-"));
  const inputs = join(folder, "run");
  mkdirSync(inputs);
  const pictures = Array.from({ length: count }, (_, index) => picture(index));
  for (const [index, data] of pictures.entries()) {
    await sharp(data, { raw: { width, height, channels: 4 } }).toFile(join(inputs, `f_${index + 5}.png`));
  }
  const column = sharp(Buffer.concat(pictures), { raw: { width, height: height * count, channels: 4 } });
  expected = await column.flatten({ background: "white" }).raw().toBuffer();
  await pack({ inputs, out: join(folder, "sheet"), maxSize: 80, texturePacker: true });
  await pack({ inputs, out: join(folder, "sequence"), format: "png", widths: [12, 24, 48] });
});
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function wrongBytes(page): Promise<number> {
  const shot = await page.screenshot({ clip: { x: 0, y: 0, width, height: height * count } });
  const seen = await sharp(shot).removeAlpha().raw().toBuffer();
  return expected.filter((byte, at) => byte !== seen[at]).length;
}

for (const layout of ["sheet", "sequence"]) {
  for (const props of [
    { component: "Sprite" },
    { component: "Sprite", renderer: "canvas" },
    { component: "ImageSequence" },
  ]) {
    test(`${Object.values(props).join(" on a ")} shows a ${layout}'s frames pixel for pixel @quick`, async ({
      page,
      open,
      problems,
    }) => {
      await open({ entry: "tests/pack/app.tsx", folders: { "/files/": folder } });
      await page.evaluate((all) => window.show(all), { ...box, ...props, src: `/files/${layout}/reel.json` });
      await expect.poll(() => wrongBytes(page)).toBe(0);
      expect(problems).toEqual([]);
    });
  }
}

test("ImageSequence takes the smallest width that covers its box", async ({ page, open }) => {
  const { requests } = await open({ entry: "tests/pack/app.tsx", folders: { "/files/": folder } });
  const props = { component: "ImageSequence", src: "/files/sequence/reel.json", count: 1, width: 18, height: 12 };
  await page.evaluate((all) => window.show(all), props);
  const widths = () => requests.flatMap((path) => /-(\d+)w\./.exec(path)?.[1] ?? []);
  await expect.poll(widths).toEqual(Array(count).fill("24"));
});

test("pixi.js loads the TexturePacker pages and draws every frame @quick", async ({ page, open }) => {
  await open({ entry: "tests/pack/pixi.ts", folders: { "/files/": folder } });
  const pages = await page.evaluate((all) => window.show(all), { ...box, src: "/files/sheet/atlas.json", clip: "run" });
  expect(pages).toBeGreaterThan(1);
  await expect.poll(() => wrongBytes(page)).toBe(0);
});

test("players that cannot show a video reel say what can", async ({ page, open }) => {
  const reel = readFileSync("packages/atlas/test/fixtures/video-v2.json", "utf8");
  const { requests } = await open({ entry: "tests/pack/app.tsx", routes: { "/reel.json": reel } });
  const messages = await page.evaluate(() => window.refusals("/reel.json"));
  expect(messages).toEqual(Array(3).fill(expect.stringMatching(/reel.json is a video reel.*VideoSequence/)));
  expect(requests.filter((path) => path.endsWith(".mp4"))).toEqual([]);
});
