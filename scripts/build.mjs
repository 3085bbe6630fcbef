// Builds packages/* into dist/ as ES modules and into dist/cjs/ as CommonJS, one output file per module.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { bundlePlugin } from "./bundle-mdx.mjs";
import { root, run } from "./run.mjs";
import { generateWorkers } from "./workers.mjs";

const dist = join(root, "dist");
const scratch = mkdtempSync(join(tmpdir(), "scrollreel-build-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Runs the compiler, and gives the folder that it wrote to. */
function compile(format, flags = []) {
  const folder = join(scratch, format);
  // Standard output is left to the caller, such as `npm pack --json`.
  run("tsc", ["-p", "tsconfig.build.json", "--outDir", folder, ...flags], { stdio: ["ignore", 2, 2] });
  return folder;
}

/** Relative paths resolve in every bundler and TypeScript mode, and keep internals out of the export map. */
function withRelativeImports(code, pathToPackages) {
  return code.replace(
    /"@scrollreel\/(\w+)(?:\/([\w/]+))?"/g,
    (_, name, module = "index") => `"${pathToPackages}/${name}/${module}.js"`,
  );
}

function copyModules(from, to) {
  const files = readdirSync(from, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
  for (const file of files) {
    const target = join(to, file.replace(`${sep}src${sep}`, sep));
    const pathToPackages = relative(dirname(target), to).replaceAll(sep, "/");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, withRelativeImports(readFileSync(join(from, file), "utf8"), pathToPackages));
  }
}

await generateWorkers();
const modules = compile("esm");
// The first run has checked the types.
const commonJs = compile("cjs", ["--module", "commonjs", "--verbatimModuleSyntax", "false", "--noCheck"]);

rmSync(dist, { recursive: true, force: true });
copyModules(modules, dist);
copyModules(commonJs, join(dist, "cjs"));
// Node and TypeScript take a file's format from the nearest manifest, and bundlers take `sideEffects` from it.
writeFileSync(join(dist, "cjs/package.json"), JSON.stringify({ type: "commonjs", sideEffects: false }));

// The MDX plugin is one bundle for both formats. Of its compiled modules, only the entry's types are kept.
for (const folder of [join(dist, "mdx"), join(dist, "cjs/mdx")]) {
  for (const name of readdirSync(folder)) if (name !== "index.d.ts") rmSync(join(folder, name));
}
await bundlePlugin(join(dist, "cjs/mdx"), "index.js");
writeFileSync(join(dist, "mdx/index.js"), 'export { default } from "../cjs/mdx/index.js";\n');
