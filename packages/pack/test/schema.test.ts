import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect } from "vitest";
import { pack } from "../src/index.js";
import { apng } from "./apng.js";
import { art, put, test } from "./art.js";
import { hasFfmpeg } from "./ffmpeg.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

const schema = readJson(new URL("../reel.schema.json", import.meta.url));
// Each layout only adds rules to `frames`, whose type is stated once. Ajv would log that as loose style.
const fitsSchema = new Ajv2020({ strictTypes: false }).compile(schema);

/** Top-level fields that the schema lets pass, but does not describe. */
const undescribedFields = (reel) => Object.keys(reel).filter((name) => !(name in schema.properties));

test.for(["sheet", "sequence", "video"] as const)("a packed %s fits the schema", async (layout, { at, skip }) => {
  if (layout === "video" && !hasFfmpeg) skip();
  const inputs = put(at("a.png"), apng([art(1), { ...art(2), delay: [3, 10] }], { plays: 2 }));
  const result = await pack({ inputs, out: at("out"), layout, widths: [6, 12], texturePacker: true });
  const reel = readJson(result.reel);
  expect(fitsSchema(reel)).toBe(true);
  expect(undescribedFields(reel)).toEqual([]);
  expect(fitsSchema({ ...reel, version: 3 - reel.version })).toBe(false);
});

test.for(["sheet-v1", "sequence-v1", "video-v2"])("a stored %s still fits the schema", (name) => {
  expect(fitsSchema(readJson(new URL(`fixtures/${name}/reel.json`, import.meta.url)))).toBe(true);
});

test.for([{ videos: [] }, { videos: [{ file: "a.mp4" }] }, { frameCount: 1.5 }, { fps: 0 }, { durations: [-1] }])(
  "the schema refuses a video reel with %j",
  (fault) => {
    const reel = readJson(new URL("../../atlas/test/fixtures/video-v2.json", import.meta.url));
    expect([fitsSchema(reel), fitsSchema({ ...reel, ...fault })]).toEqual([true, false]);
  },
);
