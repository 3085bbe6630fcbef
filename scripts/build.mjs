// Builds packages/* into dist/, one output file per module.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { root, run } from "./run.mjs";

const dist = join(root, "dist");
const emitted = mkdtempSync(join(tmpdir(), "scrollreel-build-"));
process.on("exit", () => rmSync(emitted, { recursive: true, force: true }));
run("tsc", ["-p", "tsconfig.build.json", "--outDir", emitted], { stdio: ["ignore", 2, 2] });

rmSync(dist, { recursive: true, force: true });
for (const file of readdirSync(emitted, { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const target = join(dist, file.replace(`${sep}src${sep}`, sep));
  const toDist = relative(dirname(target), dist).replaceAll(sep, "/");
  // Relative paths resolve in every bundler and TypeScript mode, and keep internals out of the export map.
  const code = readFileSync(join(emitted, file), "utf8").replace(
    /"@scrollreel\/(\w+)(?:\/(\w+))?"/g,
    (_, name, module = "index") => `"${toDist}/${name}/${module}.js"`,
  );
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, code);
}
