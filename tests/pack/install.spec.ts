import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { scratchApp, tarball } from "../harness/scratch.js";
import { expect, test } from "../harness/test.js";
import { releasedByPacker } from "../package/released.js";

const frame = (colour: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="4" height="6" fill="${colour}"/></svg>`;

const script = `
import { loadAtlas } from "scrollreel/core";
import { pack, type PackResult } from "scrollreel-pack";
export { ${releasedByPacker.values} } from "scrollreel-pack";
export type { ${releasedByPacker.types} } from "scrollreel-pack";

const result: PackResult = await pack({ inputs: "run", out: "sequence", layout: "sequence" });
// @ts-expect-error
export const wrong = () => pack({ inputs: "run", out: "x", format: "bmp" });
const { default: json } = await import(result.reel, { with: { type: "json" } });
console.log((await loadAtlas(json, "reel.json")).frames.length);
`;

test("installed from its tarball beside scrollreel, the command, the function and its types work", async () => {
  test.setTimeout(240_000);
  const app = scratchApp();
  const [{ filename }] = JSON.parse(await app.run("npm", ["pack", "--json", join(root, "packages/pack")]));
  await app.install(await tarball(), `./${filename}`);
  expect(readFileSync(join(app.folder, "node_modules/scrollreel-pack/package.json"), "utf8")).not.toContain(
    "workspace:",
  );

  app.write({ "run/1.svg": frame("red"), "run/2.svg": frame("blue"), "use.ts": script });
  expect(await app.run("scrollreel-pack", ["run", "--out", "public/run"])).toContain('<Sprite src="/run/reel.json"');
  await app.run(join(root, "node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  ]);
  expect(await app.run(process.execPath, ["use.js"])).toBe("2\n");
  app.remove();
});
