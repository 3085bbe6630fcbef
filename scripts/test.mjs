import "./install.mjs";
import { ensureChromium } from "./browsers.mjs";
import { run } from "./run.mjs";

await ensureChromium();
run("node", ["scripts/build.mjs"]);
run("vitest", ["run"]);
run("playwright", ["test"]);
