// The packer takes from a file what a browser shows of it, so the browser is the reference here.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import { pack } from "../../packages/pack/src/index.js";
import { apng } from "../../packages/pack/test/apng.js";
import { ffmpeg, hasFfmpeg } from "../../packages/pack/test/ffmpeg.js";
import { expect, test } from "../harness/test.js";

// Without a GPU, Chromium skips the conversion of a video's colours. A simulated one gives what visitors see.
const gpuArgs = ["--use-gl=angle", "--use-angle=swiftshader", "--ignore-gpu-blocklist", "--enable-unsafe-swiftshader"];
test.use({
  launchOptions: ({ launchOptions }, provide) =>
    provide({ ...launchOptions, args: [...launchOptions.args.filter((arg) => arg !== "--disable-gpu"), ...gpuArgs] }),
});

let folder: string;
const at = (...parts: string[]) => join(folder, ...parts);
const site = () => ({ entry: "tests/pack/decoders.ts", folders: { "/files/": folder } });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "scrollreel-reference-"));
});
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function packedFrames(name: string) {
  const out = at(`${name}-packed`);
  const { files, warnings } = await pack({ inputs: at(name), out, layout: "sequence", format: "png" });
  expect(warnings).toEqual(name.startsWith("wide") ? [expect.stringContaining("converted to sRGB")] : []);
  return files.filter((file) => file.startsWith("frame")).map((file) => sharp(join(out, file)));
}

const largestDifference = (a, b) => Math.max(...[...a].map((level, index) => Math.abs(level - b[index])));

test("an animated PNG is composed as the browser composes it", async ({ page, open }) => {
  let state = 1;
  const random = (below) => (state = (state * 48_271) % 0x7fffffff) % below;
  const kinds = {
    rgba: { colourType: 6, pixel: () => [random(256), random(256), random(256), [0, 128, 255][random(3)]] },
    grey: { colourType: 4, pixel: () => [random(256), [0, 128, 255][random(3)]] },
    rgb: { colourType: 2, pixel: () => [random(256), random(256), random(256)] },
    palette: {
      colourType: 3,
      pixel: () => [random(3)],
      extra: { PLTE: Buffer.of(255, 0, 0, 0, 200, 0, 9, 9, 250), tRNS: Buffer.of(0, 128, 255) },
    },
  };
  await open(site());
  for (const [kind, { pixel, ...options }] of Object.entries(kinds)) {
    const frames = Array.from({ length: 13 }, (_, index) => {
      const side = index ? 5 : 8;
      const data = Buffer.from(Array.from({ length: side * side }, pixel).flat());
      const [x, y] = index ? [random(4), random(4)] : [0, 0];
      return { data, width: side, height: side, x, y, dispose: index % 3, blend: index % 2 };
    });
    writeFileSync(at(`${kind}.png`), apng(frames, options));
    const shown = await page.evaluate((url) => window.animationFrames(url), `/files/${kind}.png`);
    const packed = await packedFrames(`${kind}.png`);
    expect(packed).toHaveLength(13);
    for (const [index, image] of packed.entries()) {
      const pixels = await image.flatten({ background: "#804020" }).raw().toBuffer();
      expect(largestDifference(pixels, shown[index]), `${kind}, frame ${index}`).toBeLessThanOrEqual(2);
    }
  }
});

const patches = Buffer.of(200, 60, 50, 60, 180, 70, 50, 70, 200, 128, 128, 128);
const tags = (matrix, primaries, transfer) => [
  "-colorspace",
  matrix,
  "-color_primaries",
  primaries,
  "-color_trc",
  transfer,
];

async function patchesOf(image) {
  const { width, height } = await image.metadata();
  const pixels = await image.removeAlpha().raw().toBuffer();
  const row = (height / 2) * width;
  return [1, 3, 5, 7].flatMap((eighth) => [...pixels.subarray(3 * (row + (width * eighth) / 8)).subarray(0, 3)]);
}

const shownPatches = (page, url) => page.evaluate((src) => window.videoPatches(src), url);

test("a video's colours are those that the browser shows", async ({ page, open }) => {
  test.skip(!hasFfmpeg, "ffmpeg is absent");
  const films = {
    "untagged-hd.mp4": ["64:720"],
    "untagged-hd.webm": ["64:720"],
    "untagged-low.mp4": ["1280:32"],
    "untagged-hd-full-range.mp4": ["64:720", "-pix_fmt", "yuvj420p"],
    "untagged-low-vp9.webm": ["64:32", "-c:v", "libvpx-vp9"],
    "untagged-low-av1.mp4": ["64:32", "-c:v", "libaom-av1", "-cpu-used", "8"],
    "untagged-hd-vp8.webm": ["64:720", "-c:v", "libvpx"],
    "untagged-low-vp8.webm": ["64:32", "-c:v", "libvpx"],
    "709-vp8.webm": ["64:32", "-c:v", "libvpx", ...tags("bt709", "bt709", "bt709")],
    "601-vp8.webm": ["64:720", "-c:v", "libvpx", ...tags("smpte170m", "smpte170m", "smpte170m")],
    "709.mp4": ["64:32", ...tags("bt709", "bt709", "bt709")],
    "full-range.mp4": ["64:32", ...tags("bt709", "bt709", "bt709"), "-color_range", "pc"],
    "601.mp4": ["64:720", ...tags("smpte170m", "smpte170m", "smpte170m")],
    "pal.mp4": ["64:32", ...tags("bt470bg", "bt470bg", "smpte170m")],
    "wide-p3.mp4": ["64:32", ...tags("bt709", "smpte432", "iec61966-2-1")],
    "wide-2020.mp4": ["64:32", ...tags("bt2020nc", "bt2020", "bt2020-10")],
  };
  await open(site());
  for (const [name, [size, ...options]] of Object.entries(films)) {
    const raw = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", "4x1", "-i", "-"];
    ffmpeg(
      [...raw, "-vf", `scale=${size}:flags=neighbor,setsar=1`, "-pix_fmt", "yuv420p", ...options, at(name)],
      patches,
    );
    const [frame] = await packedFrames(name);
    const shown = await shownPatches(page, `/files/${name}`);
    expect.soft(largestDifference(await patchesOf(frame), shown), name).toBeLessThanOrEqual(2);
  }
});

test("a packed video shows in the colours of its frames", async ({ page, open }) => {
  test.skip(!hasFfmpeg, "ffmpeg is absent");
  await sharp(patches, { raw: { width: 4, height: 1, channels: 3 } })
    .resize(128, 32, { kernel: "nearest" })
    .toFile(at("a.png"));
  const { files } = await pack({ inputs: at("a.png"), out: at("video"), layout: "video" });
  await open(site());
  expect(largestDifference(patches, await shownPatches(page, `/files/video/${files[0]}`))).toBeLessThanOrEqual(3);
});
