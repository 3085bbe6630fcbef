import "./install.mjs";
import { ensureChromium, missingPrograms } from "./browsers.mjs";
import { run } from "./run.mjs";

await ensureChromium();
run("node", ["scripts/build.mjs"]);
run("node", ["packages/pack/build.mjs"]);
run("vitest", ["run"]);
run("playwright", ["test"]);

const missing = Object.keys(missingPrograms());
if (missing.length) console.log(`Tests that need these programs were skipped: ${missing.join(", ")}.`);
