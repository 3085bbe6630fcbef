// Builds src/ into dist/. The core is used for its types only, so what the compiler emits for it is left behind.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, run } from "../../scripts/run.mjs";

const dist = join(root, "packages/pack/dist");
const emitted = mkdtempSync(join(tmpdir(), "scrollreel-pack-build-"));
process.on("exit", () => rmSync(emitted, { recursive: true, force: true }));
run("tsc", ["-p", "packages/pack/tsconfig.build.json", "--outDir", emitted], { stdio: ["ignore", 2, 2] });

rmSync(dist, { recursive: true, force: true });
cpSync(join(emitted, "pack/src"), dist, { recursive: true });
