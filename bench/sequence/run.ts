// Scrubs 1080p frames with ImageSequence and with the usual recipe. Usage: npm run bench -- sequence [--runs N]
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { inBrowser, type Session } from "../harness/browser.js";
import { hardware, markdownTable, median } from "../harness/report.js";
import { servePage } from "../harness/site.js";
import { jpegFrames } from "./frames.js";
import type { Outcome } from "./page.js";

interface Scenario {
  name: string;
  stops: number[];
  fps: number;
}

type Figures = Omit<Outcome, "displayFrames" | "seconds"> &
  Record<"memoryMb" | "displayFps" | "msPerFrame" | "msPerSecond", number>;

const scenarios: Scenario[] = [
  { name: "Scrub at 30 fps", stops: [0, 299], fps: 30 },
  { name: "Three reversals at 30 fps", stops: [150, 180, 130, 160, 140], fps: 30 },
  { name: "Fling at 300 fps, there and back", stops: [0, 299, 0], fps: 300 },
];

const runs = Number(parseArgs({ options: { runs: { type: "string", default: "3" } } }).values.runs);
assert(Number.isInteger(runs) && runs > 0, "--runs takes a whole number from 1");
const files = await jpegFrames(300);
// The long sequence repeats the pictures under other names, so each is still fetched, kept and decoded on its own.
const urls = Array.from({ length: 3000 }, (_, frame) => `/frames/${frame}.jpg`);
const routes = Object.fromEntries(urls.map((url, frame) => [url, files[frame % files.length]!]));
const site = await servePage({ entry: "bench/sequence/page.tsx", routes });
let version = "";

async function play(session: Session, { stops, fps }: Scenario, baselineMb: number): Promise<Figures> {
  const { page, mainThreadMs, memoryMb } = session;
  await page.evaluate((frame) => window.bench.rest(frame), stops[0]);
  const samples: Promise<number>[] = [];
  const sampler = setInterval(() => samples.push(memoryMb()), 2500);
  const before = await mainThreadMs();
  const outcome = await page
    .evaluate(([path, speed]) => window.bench.scrub(path, speed), [stops, fps] as const)
    .finally(() => clearInterval(sampler));
  const ms = (await mainThreadMs()) - before;
  const peakMb = Math.max(...(await Promise.all([...samples, memoryMb()])));
  assert.equal(await page.evaluate(() => window.bench.rest()), stops.at(-1), "the canvas shows the wrong picture");
  return {
    ...outcome,
    memoryMb: peakMb - baselineMb,
    displayFps: outcome.displayFrames / outcome.seconds,
    msPerFrame: ms / outcome.displayFrames,
    msPerSecond: ms / outcome.seconds,
  };
}

function measure(contender: "recipe" | "scrollreel", count: number, list: Scenario[]): Promise<Figures[]> {
  console.error(`${contender}, ${count} frames`);
  return inBrowser(async (session) => {
    version = session.version;
    await session.page.goto(site.url);
    await sleep(1000);
    const baselineMb = await session.memoryMb();
    await session.page.evaluate(([name, all]) => window.bench.mount(name, all), [
      contender,
      urls.slice(0, count),
    ] as const);
    const results: Figures[] = [];
    for (const scenario of list) results.push(await play(session, scenario, baselineMb));
    return results;
  });
}

const medians = (all: Figures[]): Figures =>
  Object.fromEntries(
    Object.keys(all[0]!).map((key) => [key, median(all.map((figures) => figures[key as keyof Figures]))]),
  ) as Figures;

const fixed = (value: number, digits = 0): string => (Number.isNaN(value) ? "" : value.toFixed(digits));
const row = (scenario: string, contender: string, figures: Figures): string[] => [
  scenario,
  contender,
  fixed(figures.memoryMb),
  fixed(figures.decodedMb),
  fixed(figures.displayFps),
  fixed(figures.msPerFrame, 2),
  fixed(figures.msPerSecond),
  `${fixed(100 * figures.right, 1)}%`,
  fixed(figures.distance, 2),
];

try {
  const all: Record<"recipe" | "scrollreel", Figures[][]> = { recipe: [], scrollreel: [] };
  // In turns, so that a change in the machine's load falls on both.
  for (let run = 0; run < runs; run++) {
    for (const name of ["recipe", "scrollreel"] as const) all[name].push(await measure(name, 300, scenarios));
  }
  const long = (await measure("scrollreel", 3000, scenarios.slice(0, 1)))[0]!;
  const [theirs, ours] = [all.recipe, all.scrollreel].map((results) =>
    scenarios.map((_, index) => medians(results.map((result) => result[index]!))),
  ) as [Figures[], Figures[]];

  const megabytes = fixed(files.reduce((sum, file) => sum + file.length, 0) / 1e6);
  console.log(`300 JPEG frames of 1920×1080 (${megabytes} MB) in a 1280×720 box. Medians of ${runs}.`);
  console.log(`Headless Chromium ${version} without a GPU, on ${hardware()}.\n`);
  const columns = ["Added memory, MB", "Decoded, MB", "Display fps", "Main-thread ms per frame", "Per second"];
  console.log(
    markdownTable([
      ["Scenario", "Contender", ...columns, "Right frame", "Mean frames off"],
      ...scenarios.flatMap(({ name }, index) => [
        row(name, "Usual recipe", theirs[index]!),
        row(name, "Scrollreel", ours[index]!),
      ]),
      row("Scrub at 30 fps, 3,000 frames (one run)", "Scrollreel", long),
    ]),
  );

  const ratio = (key: keyof Figures): number => ours[0]![key] / theirs[0]![key];
  const atMost = (name: string, value: number, limit: number): string[] => [
    name,
    `${fixed(value, 3)}×`,
    `at most ${limit}×`,
    value <= limit ? "met" : "missed",
  ];
  const { right, decodedMb } = ours[0]!;
  console.log(
    `\n${markdownTable([
      ["Scrub at 30 fps", "Measured", "Target", "Result"],
      atMost("Main-thread time per display frame, to the recipe's", ratio("msPerFrame"), 0.1),
      atMost("Main-thread time in all, to the recipe's", ratio("msPerSecond"), 0.1),
      atMost("Added memory, to the recipe's", ratio("memoryMb"), 0.35),
      ["Right frame", `${fixed(100 * right, 1)}%`, "at least 95%", right >= 0.95 ? "met" : "missed"],
      atMost("Decoded memory with 3,000 frames, to that with 300", long.decodedMb / decodedMb, 1),
    ])}`,
  );
} finally {
  site.close();
}
