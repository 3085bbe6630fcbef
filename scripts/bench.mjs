// Usage: npm run bench -- [scroll | sequence | pack | deck | all] [the benchmark's own flags]
import "./install.mjs";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium } from "./browsers.mjs";
import { root, run } from "./run.mjs";

const cwd = join(root, "bench");
const names = readdirSync(cwd).filter((name) => existsSync(join(cwd, name, "run.ts")));
const flags = process.argv.slice(2);
const chosen = !flags.length || flags[0].startsWith("-") ? "scroll" : flags.shift();
if (chosen === "all" ? flags.length : !names.includes(chosen)) {
  console.error(`scrollreel: name one benchmark (${names.join(", ")}) and then its flags, or "all" with no flags.`);
  process.exit(1);
}

await ensureChromium();
for (const name of chosen === "all" ? names : [chosen]) {
  if (chosen === "all") console.log(`\n## ${name}\n`);
  run("node", ["--import", "tsx", `${name}/run.ts`, ...flags], { cwd });
}
