// Users store such folders. The packer of release 0.1.0 wrote these, and they must never be written afresh.
// The video needs a browser to open it: see tests/pack/stored-video.spec.ts.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { pack } from "../src/index.js";
import { art, save, test, unpack } from "./art.js";

const folderOf = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

test.for(["sheet", "sequence"])("a %s that the first release wrote opens whole", async (layout) => {
  const folder = folderOf(`${layout}-v1`);
  expect(JSON.parse(readFileSync(`${folder}/reel.json`, "utf8"))).toMatchObject({ version: 1, layout });
  const atlas = await unpack(folder);
  expect(atlas.pictures).toEqual([art(1, 12, 10, 0), art(2, 12, 10, 1), art(3, 12, 10, 2)]);
  expect(atlas.frames.map(({ name, duration }) => [name, duration])).toEqual([
    ["idle/f_1", 100],
    ["run/f_1", 100],
    ["run/f_2", 100],
  ]);
  expect(atlas.clips).toEqual([
    { name: "idle", frames: [0], direction: "forward" },
    { name: "run", frames: [1, 2], direction: "forward" },
  ]);
  if (layout === "sheet") expect(atlas.sheets.length).toBeGreaterThan(1);
  else expect([atlas.poster, atlas.sheets[0].variants.length]).toEqual(["poster.png", 2]);
});

test.for(["sheet-v1", "sequence-v1", "video-v2"])(
  "packing over a stored %s removes its files",
  async (name, { at }) => {
    cpSync(folderOf(name), at("out"), { recursive: true });
    const { files } = await pack({ inputs: await save(at("a.png"), art(7)), out: at("out") });
    expect(readdirSync(at("out")).sort()).toEqual(files.toSorted());
  },
);
