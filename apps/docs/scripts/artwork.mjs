// Draws and packs the site's artwork, unless the cache already holds what art/ would draw.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root, run } from "../../../scripts/run.mjs";

const source = join(root, "apps/docs/art");
const cache = join(root, "apps/docs/.cache");
const out = join(cache, "public/art");
const stamp = join(cache, "art.sha256");

const hash = createHash("sha256");
for (const name of readdirSync(source).sort()) hash.update(readFileSync(join(source, name)));
const digest = hash.digest("hex");

if (!existsSync(out) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
  console.log("Drawing the site's artwork and packing it with scrollreel-pack. This happens once.");
  run("node", ["packages/pack/build.mjs"]);
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "art-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  // Node 20 does not run TypeScript.
  await build({
    configFile: false,
    root: source,
    logLevel: "warn",
    ssr: { external: true },
    build: { ssr: "draw.ts", outDir: scratch, emptyOutDir: false },
  });
  run("node", [join(scratch, "draw.js"), scratch, out]);
  writeFileSync(stamp, digest);
}
