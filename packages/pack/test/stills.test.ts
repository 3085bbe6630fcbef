import sharp from "sharp";
import { expect } from "vitest";
import { pack } from "../src/index.js";
import { sortNames } from "../src/input/order.js";
import { apng } from "./apng.js";
import { art, put, save, saveAll, test, unpack } from "./art.js";

test("an animated PNG keeps every frame, its delay and its play count, with no ffmpeg", async ({ at }) => {
  const delays = [
    [1, 10],
    [1, 30],
    [7, 0],
    [0, 1],
    [1, 100],
    [2, 1],
  ];
  const frames = delays.map((_, seed) => art(seed));
  const bytes = apng(
    frames.map((frame, index) => ({ ...frame, delay: delays[index] })),
    { plays: 1, still: art(9), extra: { tEXt: Buffer.from(`Comment\0${"long".repeat(2000)}`) } },
  );
  for (const name of ["a.png", "a.apng"]) {
    await pack({ inputs: put(at(name), bytes), out: at("out"), ffmpeg: at("none") });
    const atlas = await unpack(at("out"));
    expect(atlas.pictures).toEqual(frames);
    expect(atlas.frames.map(({ duration }) => duration)).toEqual([100, 1000 / 30, 70, 100, 100, 2000]);
    expect(atlas.clips).toMatchObject([{ name: "a", repeat: 1 }]);
  }
});

test("a cut or damaged animated PNG is refused", async ({ at }) => {
  const whole = apng([art(1), art(2), art(3)]);
  const files = [
    whole.subarray(0, -30),
    whole.subarray(0, whole.lastIndexOf("fcTL") - 4),
    Buffer.from(whole).fill(0, whole.length - 40, whole.length - 30),
    apng([art(1), { ...art(2), x: 1 }]),
  ];
  for (const bytes of files) {
    const job = pack({ inputs: put(at("a.png"), bytes), out: at("out") });
    await expect(job).rejects.toThrow(/cannot read .*a.png: .*(cut short|damaged)/);
  }
});

test("an animated AVIF is named", async ({ at }) => {
  const job = pack({ inputs: put(at("a.avif"), "\0\0\0\x14ftypavis\0\0\0\0avis"), out: at("out") });
  await expect(job).rejects.toThrow("it is an animated AVIF");
});

test.for(["b-w", "grey16", "rgb16", "srgb"])("--background is that colour under a %s image", async (space, { at }) => {
  const image = sharp(Buffer.of(0, 0, 0, 0, 119, 119, 119, 255), { raw: { width: 2, height: 1, channels: 4 } });
  const inputs = put(at("a.png"), await image.toColourspace(space).png().toBuffer());
  for (const layout of ["sheet", "sequence"] as const) {
    await pack({ inputs, out: at("out"), layout, format: "png", background: "#2060c0" });
    expect([...(await unpack(at("out"))).pictures[0].data]).toEqual([0x20, 0x60, 0xc0, 255, 119, 119, 119, 255]);
  }
});

test.for(["transparent", "#2060c080", "rgba(0, 0, 0, 0.5)"])(
  "--background %s is refused",
  async (background, { at }) => {
    const job = pack({ inputs: await save(at("a.png"), art(1)), out: at("out"), background });
    await expect(job).rejects.toThrow(/Use an opaque CSS colour.*leave it out to keep transparency/);
  },
);

test.for([
  "-0010 -0002 -0001 0000 0001",
  "-3 -2 -1",
  "shot-002 shot-001 shot000 shot001",
  "a.-10 a.-9 a.0 a.10",
  "v2_-2_x v2_-1_x v2_0_x v3_0_x",
  "shot--2 shot--1 shot-0 shot-1 shot-2",
  "shot-1 shot-2 shot-10",
  "-0 -1 -2",
  "2024-01-09 2024-01-10 2024-02-01",
  "shot-010 shot-002 shot+000 shot+001 shot+010",
])("%s is numeric order", (order) => {
  const names = order.split(" ").map((name) => `${name}.png`);
  expect(sortNames(names.toReversed())).toEqual(names);
});

test("negative numbers sort in a folder and in a list", async ({ at }) => {
  const names = ["-0002.png", "-0001.png", "0000.png"];
  const files = await Promise.all(names.map((name, seed) => save(at("in", name), art(seed))));
  for (const inputs of [at("in"), files.toSorted()]) {
    await pack({ inputs, out: at("out") });
    expect((await unpack(at("out"))).pictures).toEqual([art(0), art(1), art(2)]);
  }
});

test("patterns that no shell expanded are expanded", async ({ at }) => {
  const frames = await saveAll(at("take [2] (final)", "run"), [art(1), art(2), art(3)]);
  put(at("take [2] (final)", "run", "._f_1.png"), "litter");
  const picturesOf = async (pattern) => {
    await pack({ inputs: at("take [2] (final)", pattern), out: at("take [2] (final)", "out") });
    return (await unpack(at("take [2] (final)", "out"))).pictures;
  };
  for (const pattern of ["run/*.png", "run\\f_?.PNG", "**/*.png", "r*"])
    expect(await picturesOf(pattern)).toEqual(frames);
  expect(await picturesOf("*/f_[!2].png")).toEqual([frames[0], frames[2]]);
  await expect(picturesOf("run/*.jpg")).rejects.toThrow(/\*\.jpg: .*nothing matches it/);
});

test("--fps, --start and --end count an animated PNG's delays as a browser does, with no ffmpeg", async ({ at }) => {
  // These show for 100, 100, 200 and 100 ms.
  const delays = { 1: [0, 0], 2: [0, 100], 3: [20, 0], 4: [1, 100] };
  const frames = Object.entries(delays).map(([seed, delay]) => ({ ...art(Number(seed)), delay }));
  const inputs = put(at("a.png"), apng(frames, { still: art(9) }));
  const take = async (options) => {
    await pack({ inputs, out: at("out"), ffmpeg: at("absent"), ...options });
    return unpack(at("out"));
  };
  expect(await take({ fps: 10 })).toMatchObject({ pictures: [1, 2, 3, 3, 4].map((seed) => art(seed)) });
  expect(await take({ start: 0.15, end: 0.4 })).toMatchObject({
    pictures: [art(2), art(3)],
    frames: [{ duration: 50 }, { duration: 200 }],
  });
  await expect(take({ start: 0.5 })).rejects.toThrow("is only 0.5 s long");
});
