import { describe, expect, vi } from "vitest";
import { pack } from "../src/index.js";
import { art, imageOf, put, saveAll, test } from "./art.js";
import { hasFfmpeg, numberedFilm } from "./ffmpeg.js";

// Room for 20 frames of 32 by 32 pixels, with their extrusion.
vi.mock("../src/limits.js", async (original) => ({ ...(await original()), maxSheetPixels: 20 * 34 * 34 }));

const frames = (count, draw) => Array.from({ length: count }, (_, index) => draw(index));

async function expectEarlyRefusal(inputs, out) {
  const onProgress = vi.fn();
  await expect(pack({ inputs, out, layout: "sheet", onProgress })).rejects.toThrow(
    /more than \d+ pixels. Use --layout/,
  );
  expect(onProgress).not.toHaveBeenCalled();
}

test("frames past the limit of the sheets are refused before any is stored", async ({ at }) => {
  await saveAll(
    at("clear"),
    frames(40, (seed) => art(seed, 32, 32, 1)),
  );
  await expectEarlyRefusal(at("clear"), at("out"));
  for (let seed = 0; seed < 21; seed++)
    put(
      at("opaque", `${seed}.jpg`),
      await imageOf(art(seed, 32, 32))
        .jpeg()
        .toBuffer(),
    );
  await expectEarlyRefusal(at("opaque"), at("out"));
});

describe.skipIf(!hasFfmpeg)("video (skipped where ffmpeg is absent)", () => {
  test("is refused as early", ({ at }) =>
    expectEarlyRefusal(numberedFilm(at("a.mkv"), 30, 10, "-c:v", "png"), at("out")));
});

test("frames that fit once they are trimmed or merged are packed", async ({ at }) => {
  await saveAll(
    at("small"),
    frames(30, (seed) => art(seed, 32, 32, 12)),
  );
  await saveAll(
    at("repeated"),
    frames(30, (seed) => art(seed % 20, 32, 32)),
  );
  for (const inputs of [at("small"), at("repeated")])
    expect(await pack({ inputs, out: at("out") })).toMatchObject({ frames: 30 });
});
