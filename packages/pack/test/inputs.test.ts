import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import sharp from "sharp";
import { describe, expect } from "vitest";
import { pack } from "../src/index.js";
import { art, imageOf, put, save, saveAll, test, unpack } from "./art.js";

test("folders become clips, names sort numerically, and litter is skipped", async ({ at }) => {
  const names = ["-1 $(x) [a].png", "f.png", "F_2.PNG", "f_10.png", "f_10 é'.png"];
  for (const [seed, name] of names.entries()) await save(at("hero", "e\u0301té run", name), art(seed));
  for (const name of [".DS_Store", "._f.png", "Thumbs.db", "__MACOSX/f.png", "notes.txt"]) put(at("hero", name), "x");
  await save(at("hero", "idle", "1.png"), art(5));
  await save(at("foe", "idle", "1.png"), art(6));
  symlinkSync(at("hero"), at("hero", "idle", "loop"), "junction");
  const result = await pack({ inputs: [`${at("hero")}/`, at("foe", "idle")], out: at("out") });
  expect(result.clips).toEqual(["été run", "hero/idle", "foe/idle"]);
  expect(result.warnings).toEqual([expect.stringMatching(/^skipped [^,]*notes.txt: /)]);
  expect((await unpack(at("out"))).pictures).toEqual([0, 1, 2, 3, 4, 5, 6].map((seed) => art(seed)));
});

test("files that a shell listed are put in numeric order", async ({ at }) => {
  const frames = await saveAll(
    at("in"),
    Array.from({ length: 120 }, (_, seed) => art(seed, 2, 2)),
  );
  await pack({ inputs: frames.map((_, index) => at("in", `f_${index + 1}.png`)).sort(), out: at("out") });
  expect((await unpack(at("out"))).pictures).toEqual(frames);
});

test("braces in a pattern are choices, unless a file has that name", async ({ at }) => {
  for (const [seed, name] of ["a1.png", "b.2.png", "bx2.png", "{a,c}.png"].entries()) await save(at(name), art(seed));
  await pack({ inputs: [at("{a?,b.*}.{png,jpg}"), at("{a,c}.png")], out: at("out") });
  expect((await unpack(at("out"))).frames.map(({ name }) => name).sort()).toEqual(["a1", "b.2", "{a,c}"]);
});

test.for(["sheet", "sequence"] as const)("%s: EXIF orientation, grey and 16-bit images", async (layout, { at }) => {
  const upright = art(1, 6, 4);
  const turned = await imageOf(upright).rotate(-90).png().toBuffer();
  put(at("in", "1.png"), await sharp(turned).withMetadata({ orientation: 6 }).png().toBuffer());
  const grey = () => sharp({ create: { width: 6, height: 4, channels: 3, background: "#777" } });
  put(at("in", "2.png"), await grey().toColourspace("b-w").png().toBuffer());
  put(at("in", "3.png"), await grey().toColourspace("rgb16").png().toBuffer());
  await pack({ inputs: at("in"), out: at("out"), layout, format: "png" });
  const flat = { ...upright, data: Buffer.alloc(96, Buffer.from([0x77, 0x77, 0x77, 255])) };
  expect((await unpack(at("out"))).pictures).toEqual([upright, flat, flat]);
});

test.for(["gif", "webp"] as const)("an animated %s keeps its frames, delays and loops", async (format, { at }) => {
  const frames = [1, 2, 3].map((seed) => art(seed, 8, 6, 1));
  const pages = await Promise.all(frames.map((frame) => imageOf(frame).png().toBuffer()));
  const bytes = await sharp(pages, { join: { animated: true } })
    .toFormat(format, { delay: [50, 0, 300], loop: 2, lossless: true, dither: 0, effort: format === "gif" ? 10 : 1 })
    .toBuffer();
  const shown = await sharp(bytes, { animated: true }).raw().toBuffer();
  for (let at = 0; at < shown.length; at += 4) if (!shown[at + 3]) shown.fill(0, at, at + 3);
  for (const layout of ["sheet", "sequence"] as const) {
    await pack({ inputs: put(at(`spin.${format}`), bytes), out: at("out"), layout, format: "png" });
    const atlas = await unpack(at("out"));
    const visible = Buffer.concat(atlas.pictures.map(({ data }) => data)).map((byte, i, all) =>
      all[i | 3] ? byte : 0,
    );
    expect(visible).toEqual(shown);
    expect(atlas.frames.map(({ duration }) => duration)).toEqual([50, 100, 300]);
    expect(atlas.clips).toMatchObject([{ name: "spin", frames: [0, 1, 2], repeat: 2 }]);
  }
  const cut = put(at(`cut.${format}`), bytes.subarray(0, -20));
  await expect(pack({ inputs: cut, out: at("out") })).rejects.toThrow(`cannot read ${cut}`);
});

test.for([2, 3, 4, 5, 6, 7, 8])(
  "an animation of EXIF orientation %i is turned as a still is",
  async (orientation, { at }) => {
    const pages = await Promise.all(
      [1, 2].map((seed) =>
        imageOf(art(seed, 8, 4))
          .png()
          .toBuffer(),
      ),
    );
    const tagged = (image) => image.withMetadata({ orientation }).webp({ lossless: true }).toBuffer();
    const animation = await sharp(pages, { join: { animated: true } })
      .webp({ lossless: true })
      .toBuffer();
    put(at("in/a.webp"), await tagged(sharp(pages[1])));
    put(at("in/b.webp"), await tagged(sharp(animation, { animated: true })));
    for (const width of [2, 8]) {
      await pack({ inputs: at("in"), out: at("out"), widths: [width], format: "png" });
      const { pictures } = await unpack(at("out"));
      expect([pictures[2].width, pictures[2].height]).toEqual([pictures[0].width, pictures[0].height]);
      if (width === 8) expect(pictures[2]).toEqual(pictures[0]);
    }
  },
);

test("without ffmpeg, the error says how to get it", async ({ at }) => {
  const job = pack({ inputs: put(at("a.mp4"), "x"), out: at("out"), ffmpeg: at("no-ffmpeg") });
  await expect(job).rejects.toThrow(/a\.mp4 is a video, which needs ffmpeg.*brew install ffmpeg/);
});

describe.skipIf(spawnSync("ffmpeg", ["-version"]).status !== 0)("video (skipped where ffmpeg is absent)", () => {
  const frames = Array.from({ length: 20 }, (_, seed) => art(seed, 16, 12, 1));
  const film = (path, ...options) => {
    const raw = ["-f", "rawvideo", "-pix_fmt", "rgba", "-s", "16x12", "-r", "10", "-i", "-"];
    const input = Buffer.concat(frames.map(({ data }) => data));
    execFileSync("ffmpeg", ["-v", "error", ...raw, ...options, `file:${path}`], { input });
    return path;
  };

  test("every frame, or those that --fps, --start and --end pick", async ({ at }) => {
    const inputs = film(at("-a; b %d é.MOV"), "-c:v", "png");
    const read = async (options) => (await pack({ inputs, out: at("out"), ...options }), unpack(at("out")));
    expect(await read({})).toMatchObject({ pictures: frames, clips: [{ name: "-a; b %d é" }] });
    expect((await read({ start: 0.5, end: 1.2 })).pictures).toEqual(frames.slice(5, 12));
    const halved = await read({ fps: 5, layout: "sequence", format: "png" });
    expect(halved.pictures).toEqual(frames.filter((_, index) => index % 2 === 0));
    expect(halved.frames[0].duration).toBe(200);
    await expect(read({ start: 3 })).rejects.toThrow("is only 2 s long");
  });

  test("an animated PNG gives all its frames", async ({ at }) => {
    await pack({ inputs: film(at("a.png"), "-f", "apng"), out: at("out") });
    expect((await unpack(at("out"))).pictures).toEqual(frames);
  });

  test("a corrupt, cut or overlong video is named", async ({ at }) => {
    const whole = readFileSync(film(at("whole.mkv"), "-c:v", "png"));
    for (const inputs of [put(at("bad.mp4"), "text"), put(at("cut.mkv"), whole.subarray(0, whole.length / 2))]) {
      await expect(pack({ inputs, out: at("out") })).rejects.toThrow(`cannot read ${inputs}`);
    }
    const long = film(at("long.mkv"), "-c:v", "png", "-vf", "setpts=20*PTS");
    await expect(pack({ inputs: long, out: at("out"), fps: 1000 })).rejects.toThrow("more than 20000 frames");
  });
});
