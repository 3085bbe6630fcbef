// Bundles each NAME.worker.ts into text, in NAME.worker.generated.ts, so that users need no bundler set-up for it.
// The result is committed, because tests, benchmarks and the docs site run the source with no build.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "vite";
import { root } from "./run.mjs";

const folder = join(root, "packages/media/src");

async function bundle(input) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    build: { write: false, modulePreload: false, rolldownOptions: { input, output: { format: "iife" } } },
  });
  return output[0].code.trim();
}

async function moduleFor(worker) {
  const escaped = (await bundle(worker)).replace(/[\\`]|\$\{/g, "\\$&");
  return (
    `// Generated from ${basename(worker)}. Edit that, then run: node scripts/workers.mjs\n` +
    `export const script: string = \`${escaped}\`;\n`
  );
}

/** The generated files that do not match their source, each with the text that it should have. */
export async function staleWorkers() {
  const stale = [];
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith(".worker.ts")) continue;
    const path = join(folder, name.replace(/\.ts$/, ".generated.ts"));
    const text = await moduleFor(join(folder, name));
    const current = existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
    if (current !== text) stale.push({ path, text });
  }
  return stale;
}

export async function generateWorkers() {
  for (const { path, text } of await staleWorkers()) writeFileSync(path, text);
}

if (process.argv[1] === import.meta.filename) await generateWorkers();
