// What the engine costs the page around it. A missed target is a result; only a page that does not work is a failure.
import { parseArgs } from "node:util";
import { inBrowser } from "../harness/browser.js";
import { hardware } from "../harness/report.js";
import { mountLayouts } from "./layouts.js";
import { hostChanges, listGrowth } from "./list.js";
import { storyListeners } from "./listeners.js";
import { firstPaint } from "./paint.js";
import { bundleSizes } from "./size.js";

/** Gives a Markdown table. Within it the contenders take turns, so that a change in the machine's load falls on all. */
type Measure = (runs: number) => Promise<string>;

/** By the names that `--only` takes. */
const measures: Record<string, Measure> = {
  host: hostChanges,
  growth: listGrowth,
  layouts: mountLayouts,
  paint: firstPaint,
  listeners: storyListeners,
  size: bundleSizes,
};

const ALL = Object.keys(measures).join(",");
const usage = `Usage: npm run bench -- engine [flags]
  --only ${ALL}
  --runs 3    runs behind each median; listeners and size need only one`;

function refuse(reason: string): never {
  console.error(`scrollreel: ${reason}\n${usage}`);
  process.exit(1);
}

function readFlags(): { only: string; runs: string } {
  const options = { only: { type: "string", default: ALL }, runs: { type: "string", default: "3" } } as const;
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const flags = readFlags();
if (!/^[1-9]\d*$/.test(flags.runs)) refuse(`"${flags.runs}" is no whole number.`);
const names = flags.only.split(",");
const unknown = names.find((name) => !Object.hasOwn(measures, name));
if (unknown !== undefined) refuse(`unknown measure "${unknown}".`);

const version = await inBrowser(async (session) => session.version);
console.log(`Headless Chromium ${version} without a GPU, at 1280×720, on ${hardware()}.`);
console.log(`Times are the main thread's processor time, but for paints. Figures are medians of ${flags.runs}.`);

for (const [name, measure] of Object.entries(measures)) {
  if (!names.includes(name)) continue;
  try {
    console.log(`\n${await measure(Number(flags.runs))}`);
  } catch (error) {
    console.error(`\nscrollreel: the measure "${name}" failed: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
