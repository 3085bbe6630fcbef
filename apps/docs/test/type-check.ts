import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../content/catalog.js";

export interface Sample {
  /** What to call it in an error. */
  name: string;
  /** The line that it starts after. */
  line?: number;
  language: "ts" | "tsx";
  code: string;
}

/** Compiles each sample as a module of its own, against the library's source. Gives a line for each error. */
export function typeErrors(samples: readonly Sample[]): string[] {
  const cache = join(projectRoot, "apps/docs/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "samples-"));
  try {
    const base = join(projectRoot, "tsconfig.base.json");
    const paths = { ...JSON.parse(readFileSync(base, "utf8")).compilerOptions.paths };
    paths["scrollreel-pack"] = ["packages/pack/src/index.ts"];
    for (const name in paths) paths[name] = [join(projectRoot, paths[name][0])];
    const compilerOptions = { noEmit: true, moduleDetection: "force", types: ["node", "vite/client"], paths };
    const include = [".", "../../../../packages/*/src/**/*.d.ts"];
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: base, compilerOptions, include }));
    samples.forEach(({ language, code }, at) => writeFileSync(join(folder, `${at}.${language}`), code));

    const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
    const result = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: folder, encoding: "utf8" });
    if (result.status === 0) return [];
    return `${result.stdout}${result.stderr || ""}`
      .trim()
      .split(/\n(?! )/)
      .map((error) =>
        error.replace(
          /^(\d+)\.tsx?\((\d+),\d+\)/,
          (_, at, line) => `${samples[at].name}:${(samples[at].line ?? 0) + +line}`,
        ),
      );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
