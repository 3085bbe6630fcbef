// Builds src/ into dist/. The atlas package is used for its types only, so what the compiler emits for it is left behind.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import "../../scripts/install.mjs";
import { root, run } from "../../scripts/run.mjs";

const dist = join(root, "packages/pack/dist");
const emitted = mkdtempSync(join(tmpdir(), "scrollreel-pack-build-"));
process.on("exit", () => rmSync(emitted, { recursive: true, force: true }));
run("tsc", ["-p", "packages/pack/tsconfig.build.json", "--outDir", emitted], { stdio: ["ignore", 2, 2] });

// Only what changed is touched, because one test may pack the tarball while another runs the command.
const built = join(emitted, "pack/src");
const differs = (from, to) => !/\.[jt]s$/.test(from) || !existsSync(to) || !readFileSync(from).equals(readFileSync(to));
cpSync(built, dist, { recursive: true, filter: differs });
for (const name of readdirSync(dist, { recursive: true })) {
  if (!existsSync(join(built, name))) rmSync(join(dist, name), { recursive: true, force: true });
}
