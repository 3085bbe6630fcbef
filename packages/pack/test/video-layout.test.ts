import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import sharp from "sharp";
import { describe, expect } from "vitest";
import { readPackedVideo } from "../../atlas/src/reel/read.js";
import { summarize } from "../src/cli/summary.js";
import { pack } from "../src/index.js";
import { art, contents, imageOf, pixelsOf, put, save, saveAll, test } from "./art.js";
import { ffmpeg, ffprobe, hasFfmpeg, numberedFilm, numberOf, range } from "./ffmpeg.js";

const reelIn = (out) => readPackedVideo(JSON.parse(readFileSync(`${out}/reel.json`, "utf8")), "reel.json");

function numbersIn(video) {
  const pixels = ffmpeg([
    "-i",
    video,
    "-vf",
    "scale=1:1:flags=area+accurate_rnd",
    "-pix_fmt",
    "gray",
    "-f",
    "rawvideo",
    "-",
  ]);
  return [...pixels].map((level) => numberOf(Uint8Array.of(level)));
}

describe.skipIf(!hasFfmpeg)("the video layout (skipped where ffmpeg is absent)", () => {
  test("writes every frame as H.264 in short groups, with the index first and tagged colours", async ({ at }) => {
    const inputs = numberedFilm(at("hero.mkv"), 20, "30000/1001", "-c:v", "png");
    const options = { inputs, layout: "video", widths: [17, 32], poster: 9 } as const;
    const result = await pack({ ...options, out: at("out") });
    const reel = reelIn(at("out"));
    expect(reel).toMatchObject({ fps: 29.97002997, clips: [{ name: "hero", frames: range(0, 20) }] });
    expect(reel.videos.map(({ width }) => width)).toEqual([16, 32]);
    for (const { url, width, height } of reel.videos) {
      const { streams, frames } = ffprobe(at("out", url), "-show_streams", "-show_frames");
      const colours = { color_space: "bt709", color_primaries: "bt709", color_transfer: "iec61966-2-1" };
      const format = { codec_name: "h264", pix_fmt: "yuv420p", color_range: "tv", r_frame_rate: "30000/1001" };
      expect(streams).toMatchObject([{ ...format, ...colours, width, height, start_pts: 0 }]);
      expect(range(0, 20).filter((index) => frames[index].key_frame)).toEqual([0, 8, 16]);
      const bytes = readFileSync(at("out", url));
      expect(bytes.indexOf("moov")).toBeLessThan(bytes.indexOf("mdat"));
      expect(numbersIn(at("out", url))).toEqual(range(0, 20));
    }
    expect(numberOf((await pixelsOf(at("out", reel.poster))).data)).toBe(9);

    expect(result).toMatchObject({ layout: "video", frames: 20, warnings: [] });
    expect(result.files.toSorted()).toEqual(Object.keys(contents(at("out"))).sort());
    expect(result.downloadBytes).toBe(statSync(at("out", reel.videos[1].url)).size + statSync(result.reel).size);
    expect(summarize(result, "out")).toMatch(/from "scrollreel\/video".*<VideoSequence src="\/out\/reel.json"/s);
    await pack({ ...options, out: at("again") });
    expect(contents(at("again"))).toEqual(contents(at("out")));
  });

  test("takes stills of odd sizes and opaque alpha, and animations with their delays", async ({ at }) => {
    const pages = await Promise.all(
      [1, 2].map((seed) =>
        imageOf(art(seed, 33, 21))
          .png()
          .toBuffer(),
      ),
    );
    const gif = await sharp(pages, { join: { animated: true } })
      .gif({ delay: [50, 300], loop: 2 })
      .toBuffer();
    await saveAll(at("idle"), [art(1, 33, 21)]);
    await pack({ inputs: [at("idle"), put(at("spin.gif"), gif)], out: at("out"), layout: "video", fps: 10 });
    const reel = reelIn(at("out"));
    expect(reel).toMatchObject({
      videos: [{ width: 32, height: 20 }],
      durations: [100, 50, 300],
      clips: [{ name: "idle" }, { name: "spin", frames: [1, 2], repeat: 2 }],
    });
    expect(numbersIn(at("out", reel.videos[0].url))).toHaveLength(3);
  });

  test("takes the place of another layout, and gives way to one", async ({ at }) => {
    await saveAll(at("in"), [art(1), art(2)]);
    for (const layout of ["sequence", "video", "sheet"] as const) {
      const { files } = await pack({ inputs: at("in"), out: at("out"), layout });
      expect(Object.keys(contents(at("out"))).sort()).toEqual(files.toSorted());
    }
  });

  test("a failed or stopped pack leaves the earlier output whole", async ({ at }) => {
    await saveAll(at("in"), [art(1), art(2), art(3)]);
    const options = { inputs: at("in"), out: at("out"), layout: "video" } as const;
    await pack(options);
    const before = contents(at("out"));

    const stop = new AbortController();
    const stopped = pack({ ...options, signal: stop.signal, onProgress: ({ done }) => done && stop.abort() });
    await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
    await expect(pack({ ...options, ffmpeg: at("none") })).rejects.toThrow(/--layout video needs ffmpeg.*brew install/);
    await save(at("in/f_3.png"), art(3, 12, 10, 1));
    const refusal = /f_3.png has transparency.*--layout sequence or --layout sheet.*--background/;
    await expect(pack(options)).rejects.toThrow(refusal);
    await expect(pack({ ...options, format: "jpeg", out: at("new") })).rejects.toThrow(refusal);
    await save(at("in/f_4.png"), art(4, 14, 10));
    await expect(pack(options)).rejects.toThrow(/f_4.png is 14×10.*frames of a video must be one size/);
    expect(contents(at("out"))).toEqual(before);
    expect(existsSync(at("new"))).toBe(false);
  });

  test("--background lays transparent frames on a colour", async ({ at }) => {
    const inputs = await save(at("a.png"), art(1, 32, 32, 16));
    await pack({ inputs, out: at("out"), layout: "video", background: "#2060c0" });
    const video = at("out", reelIn(at("out")).videos[0].url);
    const pixels = ffmpeg([
      "-i",
      video,
      "-sws_flags",
      "accurate_rnd+full_chroma_int",
      "-pix_fmt",
      "rgb24",
      "-f",
      "rawvideo",
      "-",
    ]);
    for (const [channel, level] of [0x20, 0x60, 0xc0].entries())
      expect(Math.abs(pixels[channel] - level)).toBeLessThan(3);
  });
});

test.skipIf(process.platform === "win32").for([
  ["[fatal] Unknown encoder libx264", /needs an ffmpeg with libx264/],
  ["[error] No space left on device", /cannot write the video: No space left on device/],
])("an ffmpeg that says %s is reported", async ([said, message], { at }) => {
  const program = put(at("ffmpeg"), `#!/bin/sh\necho "${said}" >&2\nexit 1\n`);
  chmodSync(program, 0o755);
  const inputs = await save(at("a.png"), art(1, 400, 400));
  await expect(pack({ inputs, out: at("out"), layout: "video", ffmpeg: program })).rejects.toThrow(message);
  expect(existsSync(at("out"))).toBe(false);
});
