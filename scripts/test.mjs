// Runs a tier of the tests: "quick" (the default), "rest" or "all". Together, the first two run each test once.
import "./install.mjs";
import { ensureChromium, missingPrograms } from "./browsers.mjs";
import { run } from "./run.mjs";

const tiers = {
  quick: { hasUnitTests: true, browserFilter: ["--grep", "@quick"] },
  rest: { hasUnitTests: false, browserFilter: ["--grep-invert", "@quick"] },
  all: { hasUnitTests: true, browserFilter: [] },
};

const name = process.argv[2] ?? "quick";
if (!Object.hasOwn(tiers, name)) {
  console.error(`scrollreel: "${name}" is no tier of tests. Use one of ${Object.keys(tiers).join(", ")}.`);
  process.exit(1);
}
const { hasUnitTests, browserFilter } = tiers[name];

await ensureChromium();
run("node", ["scripts/build.mjs"]);
run("node", ["packages/pack/build.mjs"]);
if (hasUnitTests) run("vitest", ["run"]);
run("playwright", ["test", ...browserFilter]);

const missing = Object.keys(missingPrograms());
if (missing.length) console.log(`Tests that need these programs were skipped: ${missing.join(", ")}.`);
