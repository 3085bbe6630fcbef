// Scrubs 1080p footage with VideoSequence and its peers. Usage: npm run bench -- video [--runs N] [--only REGEX] [--fresh]
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { fileRoute } from "../../tests/video/serve-film.js";
import { inBrowser, type Session } from "../harness/browser.js";
import { hardware, markdownTable, median } from "../harness/report.js";
import { servePage } from "../harness/site.js";
import { FRAMES, makeFootage } from "./footage.js";
import type { Contender } from "./page.js";

interface Entry {
  name: string;
  contender: Contender;
  src: string;
  /** How many times the footage repeats in it. Default: 1. */
  repeats?: number;
}

type Figures = Record<"forward" | "back" | "offForward" | "offBack" | "memoryMb" | "msPerFrame", number>;

/** How many frames are scrubbed. scrolly-video never decodes a file's last few. */
const STRETCH = FRAMES - 10;
const JUMPS = 10;

const { values: flags } = parseArgs({
  options: {
    runs: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    fresh: { type: "boolean", default: false },
  },
});
const runs = Number(flags.runs);
assert(Number.isInteger(runs) && runs > 0, "--runs takes a whole number from 1");

const footage = await makeFootage(flags.fresh);
const { sequence, packed, matched, ordinary } = footage;
const videos = [packed.path, ordinary.path, "long.mp4"];
const site = await servePage({
  entry: "bench/video/page.tsx",
  folders: { "/": footage.folder },
  routes: Object.fromEntries(videos.map((path) => [`/${path}`, fileRoute(readFileSync(join(footage.folder, path)))])),
});
let version = "";

const entries = {
  packed: { name: "VideoSequence, packed", contender: "VideoSequence", src: `${dirname(packed.path)}/reel.json` },
  long: {
    name: "VideoSequence, packed, ten times the length",
    contender: "VideoSequence",
    src: "long.mp4",
    repeats: 10,
  },
  ordinary: { name: "VideoSequence, ordinary MP4", contender: "VideoSequence", src: ordinary.path },
  images: { name: "ImageSequence, WebP", contender: "ImageSequence", src: `${sequence.path}/reel.json` },
  scrolly: { name: "scrolly-video, packed", contender: "scrolly-video", src: packed.path },
  element: { name: "`<video>.currentTime`, packed", contender: "currentTime", src: packed.path },
  ordinaryElement: { name: "`<video>.currentTime`, ordinary MP4", contender: "currentTime", src: ordinary.path },
} satisfies Record<string, Entry>;

async function scrubBothWays({ page, mainThreadMs, memoryMb }: Session, entry: Entry): Promise<Figures> {
  const { contender, src, repeats = 1 } = entry;
  await page.goto(site.url);
  await sleep(1000);
  const baselineMb = await memoryMb();
  await page.evaluate((args) => window.videoBench.mount(...args), [contender, src, FRAMES * repeats] as const);
  const peaks: number[] = [];
  let ms = 0;

  async function rest(frame: number): Promise<void> {
    const number = await page.evaluate((at) => window.videoBench.rest(at), frame);
    assert.equal(number, frame % FRAMES, `${entry.name} shows the wrong picture`);
    peaks.push(await memoryMb());
  }

  async function scrub(from: number, to: number) {
    const sampler = setInterval(async () => peaks.push(await memoryMb()), 2500);
    const before = await mainThreadMs();
    const outcome = await page
      .evaluate((path) => window.videoBench.scrub(...path), [from, to] as const)
      .finally(() => clearInterval(sampler));
    ms += (await mainThreadMs()) - before;
    await rest(to);
    return outcome;
  }

  // Every video gets as many jumps, all along it, so that only the length differs. Its last stretch is scrubbed.
  for (let jump = 0; jump < JUMPS; jump++) await rest((jump * repeats * FRAMES) / JUMPS);
  const first = (repeats - 1) * FRAMES;
  await rest(first);
  const last = first + STRETCH;
  const forward = await scrub(first, last);
  const back = await scrub(last, first);
  return {
    forward: forward.right,
    back: back.right,
    offForward: forward.distance,
    offBack: back.distance,
    memoryMb: Math.max(...peaks) - baselineMb,
    msPerFrame: ms / (2 * STRETCH),
  };
}

const results = new Map<Entry, Figures[]>();
try {
  // In turns, so that a change in the machine's load falls on all.
  for (let run = 0; run < runs; run++) {
    for (const entry of Object.values(entries).filter(({ name }) => new RegExp(flags.only).test(name))) {
      console.error(entry.name);
      const figures = await inBrowser((session) => {
        version = session.version;
        return scrubBothWays(session, entry);
      });
      results.set(entry, [...(results.get(entry) ?? []), figures]);
    }
  }
} finally {
  site.close();
}

const figure = (entry: Entry, key: keyof Figures): number => median((results.get(entry) ?? []).map((run) => run[key]));
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

const sizes = [...new Map([sequence, packed, matched, ordinary].map((each) => [each.name, each])).values()].map(
  ({ name, bytes, ssim }) => [
    name,
    (bytes / 1e6).toFixed(2),
    ssim.toFixed(4),
    `${(bytes / sequence.bytes).toFixed(2)}×`,
  ],
);
const scrubs = [...results.keys()].map((entry) => [
  entry.name,
  percent(figure(entry, "forward")),
  percent(figure(entry, "back")),
  `${figure(entry, "offForward").toFixed(1)}, ${figure(entry, "offBack").toFixed(1)}`,
  figure(entry, "memoryMb").toFixed(0),
  figure(entry, "msPerFrame").toFixed(2),
]);

function atMost(name: string, value: number, limit: number): string[] {
  return Number.isNaN(value)
    ? []
    : [name, `${value.toFixed(3)}×`, `at most ${limit}×`, value <= limit ? "met" : "missed"];
}

function mostlyRight(name: string, share: number): string[] {
  return Number.isNaN(share) ? [] : [name, percent(share), "at least 95%", share >= 0.95 ? "met" : "missed"];
}

const ratio = (key: keyof Figures, a: Entry, b: Entry): number => figure(a, key) / figure(b, key);
const targets = [
  atMost("Bytes, to the sequence's at no lower SSIM", matched.bytes / sequence.bytes, 0.3),
  mostlyRight("Right frame, forward", figure(entries.packed, "forward")),
  mostlyRight("Right frame, back", figure(entries.packed, "back")),
  atMost("Added memory, to scrolly-video's", ratio("memoryMb", entries.packed, entries.scrolly), 0.1),
  atMost("Added memory at ten times the length", ratio("memoryMb", entries.long, entries.packed), 1.25),
  atMost("Main-thread time, to ImageSequence's", ratio("msPerFrame", entries.packed, entries.images), 1),
].filter((row) => row.length > 0);

console.log(`${FRAMES} frames of 1920×1080 in a 1280×720 box, scrubbed at 30 frames a second. Medians of ${runs}.`);
console.log(`Headless Chromium ${version} without a GPU, on ${hardware()}.`);
const columns = ["Right frame, forward", "Back", "Mean frames off", "Added memory, MB", "Main-thread ms per frame"];
for (const table of [
  [["Encoding", "MB", "SSIM", "To the sequence"], ...sizes],
  [["Contender", ...columns], ...scrubs],
  [["Packed video", "Measured", "Target", "Result"], ...targets],
]) {
  console.log(`\n${markdownTable(table)}`);
}
