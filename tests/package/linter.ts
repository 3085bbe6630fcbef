import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { scratchFolder } from "../harness/scratch.js";

/** Lints files under the project's settings. The result gives the lines, from 0, that a rule refuses in a file. */
export function lint(files: Record<string, string>) {
  const scratch = scratchFolder();
  const settings = JSON.parse(readFileSync(join(root, ".oxlintrc.json"), "utf8"));
  const jsPlugins = settings.jsPlugins.map((path: string) => join(root, path));
  scratch.write({ ...files, ".oxlintrc.json": JSON.stringify({ ...settings, jsPlugins }) });
  const linter = join(root, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync("node", [linter, "--format=json"], {
    cwd: scratch.folder,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  scratch.remove();
  const errors = JSON.parse(stdout).diagnostics.filter((it) => it.severity === "error");
  return (file: string, rule: string): number[] =>
    errors.filter((it) => it.filename === file && it.code?.includes(rule)).map((it) => it.labels[0].span.line - 1);
}
