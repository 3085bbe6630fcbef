import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root, run } from "../../../../scripts/run.mjs";
import { artFolder, cached, scratchFolder } from "./cache.mjs";

const source = join(root, "apps/docs/art");

async function render() {
  console.log("Drawing the site's artwork and packing it with scrollreel-pack. This happens once.");
  run("node", ["packages/pack/build.mjs"]);
  const scratch = mkdtempSync(join(scratchFolder, "art-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  // Node 20 does not run TypeScript.
  await build({
    configFile: false,
    root: source,
    logLevel: "warn",
    ssr: { external: true },
    build: { ssr: "draw.ts", outDir: scratch, emptyOutDir: false },
  });
  run("node", [join(scratch, "draw.js"), scratch, artFolder]);
}

/** Renders the lens and the lamp with the code in art/, and packs them. */
export async function makeRenders() {
  const hash = createHash("sha256");
  for (const name of readdirSync(source).sort()) hash.update(readFileSync(join(source, name)));
  const renders = cached({ name: "art", digest: hash.digest("hex"), output: join(artFolder, "lens") });
  if (!renders.isFresh()) await renders.remake(render);
}
