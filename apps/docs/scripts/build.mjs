// Builds the static site into apps/docs/dist, or into the folder given as an argument, which is not emptied.
import "./artwork.mjs";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { root } from "../../../scripts/run.mjs";
import { scratchFolder } from "./artwork/cache.mjs";

const site = join(root, "apps/docs");
const outDir = resolve(process.argv[2] ?? join(site, "dist"));
mkdirSync(scratchFolder, { recursive: true });
const renderer = mkdtempSync(join(scratchFolder, "renderer-"));
process.on("exit", () => rmSync(renderer, { recursive: true, force: true }));

const shared = { configFile: join(site, "vite.config.mjs"), logLevel: "warn" };
await build({ ...shared, build: { outDir, emptyOutDir: !process.argv[2] } });
await build({ ...shared, build: { outDir: renderer, ssr: "src/server.tsx", copyPublicDir: false } });

const { siteFiles } = await import(pathToFileURL(join(renderer, "server.js")));
for (const [name, render] of siteFiles(readFileSync(join(outDir, "index.html"), "utf8"))) {
  mkdirSync(dirname(join(outDir, name)), { recursive: true });
  writeFileSync(join(outDir, name), await render());
}
console.log(`The site is in ${outDir}. Any static host can serve it, at any path.`);
