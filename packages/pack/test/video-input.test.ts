import { describe, expect } from "vitest";
import { pack } from "../src/index.js";
import { apng } from "./apng.js";
import { art, put, test, unpack } from "./art.js";
import { ffmpeg, ffprobe, hasFfmpeg, numberedFilm, numberOf, range, turned } from "./ffmpeg.js";

async function take(inputs, options = {}) {
  const out = `${inputs}-packed`;
  const { warnings } = await pack({ inputs, out, ...options });
  const { pictures, frames } = await unpack(out);
  const durations = frames.map(({ duration }) => Math.round(duration));
  return { numbers: pictures.map(({ data }) => numberOf(data)), durations, warnings };
}

const h264 = ["-c:v", "libx264", "-pix_fmt", "yuv420p", "-qp", "1", "-g", "12"];
/** At 20 frames a second, frame 4 comes on at 0.2 s and is held until 3.25 s. */
const withPause = ["-vf", "setpts='PTS+gte(N,5)*3/TB'", "-fps_mode", "passthrough"];

describe.skipIf(!hasFfmpeg)("what is taken from a video (skipped where ffmpeg is absent)", () => {
  test.for(["mp4", "mkv"])("a %s of variable rate keeps every frame, each for its own time", async (type, { at }) => {
    const film = numberedFilm(at(`a.${type}`), 10, 20, ...withPause, ...h264);
    const durations = [50, 50, 50, 50, 3050, 50, 50, 50, 50, 50];
    expect(await take(film)).toEqual({ numbers: range(0, 10), durations, warnings: [] });
    expect(await take(film, { start: 2.5, end: 3.35 })).toMatchObject({ numbers: [4, 5, 6], durations: [750, 50, 50] });
    expect(await take(film, { start: 1, end: 2 })).toMatchObject({ numbers: [4], durations: [1000] });
    expect((await take(film, { start: 3, fps: 10 })).numbers).toEqual([4, 4, 4, 6, 8]);
  });

  test.for(["mp4", "mkv"])("a %s that ends on a held frame keeps that hold", async (type, { at }) => {
    const holdLast = ["-bsf:v", "setts=pts=PTS:dts=DTS:duration=if(eq(N\\,3)\\,2/TB\\,DURATION)"];
    const film = at(`held.${type}`);
    const steady = numberedFilm(at(`a.${type}`), 4, 10, ...h264, "-x264-params", "b-adapt=0:bframes=1");
    ffmpeg(["-i", steady, "-c", "copy", ...holdLast, film]);
    expect(Number(ffprobe(film, "-show_format").format.duration)).toBe(2.3);
    expect(await take(film)).toMatchObject({ numbers: range(0, 4), durations: [100, 100, 100, 2000] });
    expect((await take(film, { fps: 2 })).numbers).toEqual([0, 3, 3, 3, 3]);
    expect((await take(film, { fps: 2, start: 1.5 })).numbers).toEqual([3, 3]);
  });

  test.for(["mp4", "mkv", "ts", "avi"])("in a %s, a time means the frame that shows then", async (type, { at }) => {
    const film = numberedFilm(at(`a.${type}`), 60, 60, ...h264);
    expect((await take(film, { fps: 10 })).numbers).toEqual(range(0, 60, 6));
    const { numbers, durations } = await take(film);
    expect([numbers, new Set(durations)]).toEqual([range(0, 60), new Set([17])]);
    // An AVI has no display times, so where its first frame stands is up to the player.
    if (type !== "avi") expect((await take(film, { start: 0.51, end: 0.6 })).numbers).toEqual(range(30, 36));
  });

  test("--fps above the video's repeats frames, and an edit list is followed", async ({ at }) => {
    const film = numberedFilm(at("a.mp4"), 20, 10, ...h264);
    expect((await take(film, { fps: 25, start: 1.7 })).numbers).toEqual([17, 17, 17, 18, 18, 19, 19, 19]);
    ffmpeg(["-ss", "0.5", "-i", film, "-c", "copy", at("cut.mp4")]);
    expect((await take(at("cut.mp4"))).numbers).toEqual(range(5, 20));
  });

  test.for(["mov", "mkv"])("a long sound track in a %s does not count", async (type, { at }) => {
    const sound = ["-f", "lavfi", "-i", "anullsrc=r=100:cl=mono:d=1000", "-c:a", "pcm_s16le"];
    const film = numberedFilm(at(`a.${type}`), 6, 30, ...sound, "-c:v", "png");
    expect((await take(film)).numbers).toEqual(range(0, 6));
    expect((await take(film, { fps: 30 })).numbers).toEqual(range(0, 6));
    await expect(take(film, { start: 5 })).rejects.toThrow("is only 0.2 s long");
  });

  test.for([
    ["smpte2084", /is HDR/],
    ["linear", /unusual colours .*transfer linear/],
  ])("a transfer of %s gets a warning", async ([transfer, warning], { at }) => {
    const film = numberedFilm(
      at("a.mp4"),
      1,
      10,
      ...h264,
      "-vf",
      `setparams=color_trc=${transfer}`,
      "-color_trc",
      transfer,
    );
    expect((await take(film)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.for([
    ["-colorspace bt709", true],
    ["-colorspace bt709 -color_primaries bt709", true],
    ["-colorspace bt2020nc", true],
    ["-colorspace smpte170m", false],
    ["-pix_fmt yuv420p10le", false],
    ["-c:v libvpx-vp9 -pix_fmt yuv420p10le", true],
    ["-c:v libvpx-vp9 -color_range pc", true],
    ["-c:v libvpx-vp9 -color_range pc -colorspace bt709", false],
  ] as const)("incomplete tags get a warning only where Chromium differs: %s", async ([options, warns], { at }) => {
    const film = numberedFilm(at("a.mkv"), 1, 10, "-c:v", "libx264", "-pix_fmt", "yuv420p", ...options.split(" "));
    expect((await take(film)).warnings).toEqual(warns ? [expect.stringMatching(/incomplete colour.*Chromium/)] : []);
  });

  test("10-bit video has the colours of the standard's formula", async ({ at }) => {
    const planes = [Array(16 * 720).fill(360), Array(4 * 720).fill(720), Array(4 * 720).fill(440)];
    const raw = ["-f", "rawvideo", "-pix_fmt", "yuv420p10le", "-s", "16x720", "-i", "-"];
    ffmpeg([...raw, "-c:v", "libx264", "-qp", "0", at("a.mp4")], Buffer.from(Uint16Array.from(planes.flat()).buffer));
    await pack({ inputs: at("a.mp4"), out: at("out") });
    const [{ data }] = (await unpack(at("out"))).pictures;
    // Rec. 709, in limited range.
    const [luma, blue, red] = [(360 - 64) / 876, (720 - 512) / 896, (440 - 512) / 896];
    const exact = [luma + 1.5748 * red, luma - 0.1873 * blue - 0.4681 * red, luma + 1.8556 * blue];
    for (const [channel, value] of exact.entries()) expect(Math.abs(data[channel] - 255 * value)).toBeLessThan(1.5);
  });

  test("--fps loses no frame where the frames change size", async ({ at }) => {
    numberedFilm(at("a.webm"), 3, 10, "-c:v", "libvpx-vp9", "-lossless", "1");
    numberedFilm(at("b.webm"), 3, 10, "-vf", "scale=48:16,setsar=1", "-c:v", "libvpx-vp9", "-lossless", "1");
    ffmpeg(["-f", "concat", "-i", put(at("list.txt"), "file a.webm\nfile b.webm\n"), "-c", "copy", at("both.webm")]);
    expect((await take(at("both.webm"), { fps: 10 })).numbers).toEqual([0, 1, 2, 0, 1, 2]);
    expect((await take(at("both.webm"), { fps: 5, end: 0.5 })).numbers).toEqual([0, 2, 1]);
  });

  test("nor does it in a rotated video", async ({ at }) => {
    numberedFilm(at("a.ts"), 7, 10, ...withPause, ...h264, "-bf", "0");
    numberedFilm(at("b.ts"), 7, 10, "-vf", "scale=48:16,setsar=1", ...h264, "-bf", "0");
    const list = put(at("list.txt"), "file a.ts\nduration 3.7\nfile b.ts\n");
    ffmpeg(["-f", "concat", "-i", list, "-c", "copy", at("level.mp4")]);
    const film = turned(at("level.mp4"), at("turned.mp4"));
    expect((await take(film, { fps: 10, start: 3.4 })).numbers).toEqual([4, 5, 6, ...range(0, 7)]);
    expect((await take(film, { fps: 1, start: 0.6, end: 4 })).numbers).toEqual([4, 4, 4, 6]);
  });

  test("a rotated video is upright, and each tick has the frame that shows then", async ({ at }) => {
    const film = turned(numberedFilm(at("a.mp4"), 60, 60, "-vf", "scale=32:16,setsar=1", ...h264), at("b.mp4"));
    expect((await take(film, { fps: 24 })).numbers).toEqual(range(0, 24).map((tick) => Math.floor(tick * 2.5)));
    expect((await unpack(`${film}-packed`)).pictures[0]).toMatchObject({ width: 16, height: 32 });
    expect((await take(film, { fps: 120, start: 0.96 })).numbers).toEqual([57, 58, 58, 59, 59]);
  });

  test("a repeated frame of a rotated Display P3 video keeps one colour", async ({ at }) => {
    const tags = ["-colorspace", "bt709", "-color_primaries", "smpte432", "-color_trc", "bt709"];
    ffmpeg(["-f", "lavfi", "-i", "color=0xb05040:s=32x16:r=1:d=1", ...h264, ...tags, at("a.mp4")]);
    const [once] = (await take(at("a.mp4"))).numbers;
    expect((await take(turned(at("a.mp4"), at("b.mp4")), { fps: 3 })).numbers).toEqual([once, once, once]);
  });

  test.for([
    ["download", "mp4"],
    ["a.gif", "mp4"],
    ["a.h264", "h264"],
  ])("a video named %s is known by its contents", async ([name, format], { at }) => {
    const film = numberedFilm(at(name), 3, 10, ...h264, "-f", format);
    expect(await take(film)).toEqual({ numbers: [0, 1, 2], durations: [100, 100, 100], warnings: [] });
    await expect(take(film, { ffmpeg: at("none") })).rejects.toThrow("If it is a video, install ffmpeg");
  });

  test("text and stills that ffmpeg could show are not taken for videos", async ({ at }) => {
    for (const file of [put(at("notes.txt"), "Some notes.\n".repeat(200)), numberedFilm(at("a.bmp"), 1, 10)]) {
      await expect(take(file)).rejects.toThrow(/is not a PNG, .* image, nor a video/);
    }
  });

  test("an animated PNG can be sampled as a video, and keeps its play count", async ({ at }) => {
    const frames = [art(1), art(2), { ...art(3), delay: [3, 10] }];
    await pack({ inputs: put(at("a.png"), apng(frames, { plays: 2 })), out: at("out"), fps: 10, start: 0.1 });
    expect(await unpack(at("out"))).toMatchObject({
      pictures: [2, 3, 3, 3].map((seed) => art(seed)),
      clips: [{ repeat: 2 }],
    });
  });
});
