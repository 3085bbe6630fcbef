import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { expect } from "vitest";
import { pack } from "../src/index.js";
import { art, contents, put, save, saveAll, test, unpack } from "./art.js";

const three = (seed = 0) => [1, 2, 3].map((index) => art(seed + index, 40, 30));
const svg = (side) => `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"/>`;

const faults = {
  "a file that is no image": [(at) => put(at("in/f_2.png"), "text"), {}, /cannot read .*f_2.png/],
  "an empty file": [(at) => put(at("in/f_2.png"), ""), {}, /cannot read .*f_2.png/],
  "a cut file": [(at) => put(at("in/f_3.png"), readFileSync(at("in/f_3.png")).subarray(0, 900)), {}, /f_3.png/],
  "mixed sizes": [(at) => save(at("in/f_1.png"), art(1)), {}, /f_1.png is 12×10, but .*f_2.png is 40×30/],
  "a frame too large": [() => {}, { layout: "sheet", maxSize: 41 }, /f_1.png is too large for a sheet: 40×30/],
  "too many pixels": [(at) => put(at("in/z.svg"), svg(9000)), {}, /z.svg is 9000×9000/],
  "a missing input": [(at) => rmSync(at("in"), { recursive: true }), {}, /in: there is no such file/],
  "an empty folder": [(at) => [1, 2, 3].map((n) => rmSync(at(`in/f_${n}.png`))), {}, /in has no PNG/],
  "a poster past the end": [() => {}, { poster: 3 }, /--poster is 3/],
  "a wrong quality": [() => {}, { quality: 0 }, /--quality is 0. Use a whole number from 1 to 100/],
  "a wrong colour": [() => {}, { background: "blurple" }, /--background is blurple/],
  "an end before the start": [() => {}, { start: 2, end: 1 }, /--end is 1/],
  "wrong widths": [() => {}, { widths: [0] }, /--widths is 0/],
};

test.for(Object.keys(faults))("%s is named, and the earlier output is whole", async (name, { at }) => {
  const [spoil, options, message] = faults[name];
  await saveAll(at("in"), three());
  await pack({ inputs: at("in"), out: at("out") });
  const before = contents(at("out"));
  await spoil(at);
  for (const out of [at("out"), at("new/out")]) {
    await expect(pack({ inputs: at("in"), out, layout: "sequence", ...options })).rejects.toThrow(message);
  }
  expect(contents(at("out"))).toEqual(before);
  expect(existsSync(at("new"))).toBe(false);
});

test("too many frames are refused before any is read", async ({ at }) => {
  const inputs = Array(20_001).fill(put(at("a.png"), "not read"));
  await expect(pack({ inputs, out: at("out") })).rejects.toThrow("more than 20000 frames");
});

test("packing again sees changed files, and removes its own stale files only", async ({ at }) => {
  await saveAll(at("in"), three());
  const mine = ["notes.txt", "poster.png", "sheet-9.0123456789.png"];
  for (const name of mine) put(at("out", name), "mine");
  await pack({ inputs: at("in"), out: at("out"), widths: [10, 20] });
  const reel = JSON.parse(readFileSync(at("out/reel.json"), "utf8"));
  put(at("out/reel.json"), JSON.stringify({ ...reel, extras: [...reel.extras, "notes.txt", "../in/f_1.png"] }));
  const changed = await saveAll(at("in"), three(9));
  const { files } = await pack({ inputs: at("in"), out: at("out") });
  expect(Object.keys(contents(at("out"))).sort()).toEqual([...files, ...mine].sort());
  expect((await unpack(at("out"))).pictures).toEqual(changed);
  expect(existsSync(at("in/f_1.png"))).toBe(true);
});

test.for(["reel.json", "poster.webp"])("a %s that is not ours is never replaced", async (name, { at }) => {
  await saveAll(at("in"), three());
  put(at("out", name), "{}");
  await expect(pack({ inputs: at("in"), out: at("out"), widths: [9] })).rejects.toThrow(`${name} was not written by`);
  expect(contents(at("out"))).toEqual({ [name]: btoa("{}") });
});

test.for(["in", "in/packed"])("output in %s is not taken for input", async (out, { at }) => {
  await saveAll(at("in"), three());
  const inputs = contents(at("in"));
  const run = () => pack({ inputs: at("in"), out: at(out), layout: "sequence" });
  await run();
  expect(await run()).toMatchObject({ frames: 3, warnings: [] });
  expect(contents(at("in"))).toMatchObject(inputs);
});

test("earlier output that is named as input is neither overwritten nor removed", async ({ at }) => {
  await saveAll(at("in"), three());
  await pack({ inputs: at("in"), out: at("out"), layout: "sequence" });
  const again = { inputs: at("out/poster.webp"), out: at("out") };
  await expect(pack({ ...again, layout: "sequence" })).rejects.toThrow("is an input");
  await pack({ ...again, layout: "sheet" });
  expect(existsSync(again.inputs)).toBe(true);
});

test("an abort leaves the earlier output, and what a killed run left is cleared", async ({ at }) => {
  await saveAll(at("in"), three());
  await pack({ inputs: at("in"), out: at("out") });
  const before = contents(at("out"));
  mkdirSync(at("out/.scrollreel-pack-99999999-abcdef"));
  const stop = new AbortController();
  const onProgress = ({ done }) => done && stop.abort();
  const job = pack({ inputs: at("in"), out: at("out"), layout: "sequence", signal: stop.signal, onProgress });
  await expect(job).rejects.toMatchObject({ name: "AbortError" });
  expect(contents(at("out"))).toEqual(before);
});
