// Usage: npm run bench -- [scroll | engine | sequence | video | pack | deck | all] [the benchmark's own flags]
// With no arguments it runs scroll and then engine. Flags without a name are the scroll benchmark's.
import "./install.mjs";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium } from "./browsers.mjs";
import { root, run } from "./run.mjs";

const cwd = join(root, "bench");
const names = readdirSync(cwd).filter((name) => existsSync(join(cwd, name, "run.ts")));

/** The benchmarks that the arguments ask for, and the flags to pass on. */
function choose(args) {
  const [first, ...flags] = args;
  if (first === undefined) return { chosen: ["scroll", "engine"], flags };
  if (first.startsWith("-")) return { chosen: ["scroll"], flags: args };
  if (names.includes(first)) return { chosen: [first], flags };
  if (first === "all" && !flags.length) return { chosen: names, flags };
  console.error(`scrollreel: name one benchmark (${names.join(", ")}) and then its flags, or "all" with no flags.`);
  process.exit(1);
}

const { chosen, flags } = choose(process.argv.slice(2));
await ensureChromium();
for (const name of chosen) {
  if (chosen.length > 1) console.log(`\n## ${name}\n`);
  run("node", ["--import", "tsx", `${name}/run.ts`, ...flags], { cwd });
}
