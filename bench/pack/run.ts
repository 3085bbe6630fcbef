// Usage: npm run bench -- pack [--frames 300] [--many 3000] [--rounds 2]. `--many 0` leaves out the long run.
import { execFileSync, spawnSync } from "node:child_process";
import { linkSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { hardware, markdownTable, median } from "../harness/report.js";
import { jpegFrames } from "../sequence/frames.js";

interface Run {
  frames: number;
  seconds: number;
  cpuSeconds: number;
  peakMb: number;
  bytes: number;
}

const flag = { type: "string" } as const;
const { values } = parseArgs({ options: { frames: flag, many: flag, rounds: flag } });
const [few, many, rounds] = [+(values.frames ?? 300), +(values.many ?? 3000), +(values.rounds ?? 2)];
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "scrollreel-bench-pack-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

execFileSync(process.execPath, [here("../../packages/pack/build.mjs")]);
for (const [index, bytes] of (await jpegFrames(few)).entries()) writeFileSync(join(scratch, `${index}.jpg`), bytes);

/** A sequence encodes every file, so the long run can repeat the short run's pictures. */
function measure(contender: "bare" | "pack", frames: number): Run {
  const [input, out] = [mkdtempSync(join(scratch, "in-")), join(scratch, "out")];
  for (let index = 0; index < frames; index++)
    linkSync(join(scratch, `${index % few}.jpg`), join(input, `${index}.jpg`));
  const command =
    contender === "bare"
      ? [here("bare.mjs"), input, out]
      : [here("../../packages/pack/bin.cjs"), input, "--out", out, "--layout", "sequence", "--format", "webp"];
  // The bare loop gets a thread for every core. The packer has to see to that itself.
  const env = { ...process.env, UV_THREADPOOL_SIZE: contender === "bare" ? `${availableParallelism()}` : undefined };
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ["--require", here("usage.cjs"), ...command], {
    env,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${contender} failed: ${stderr}`);
  const images = readdirSync(out).filter((name) => name.endsWith(".webp") && name !== "poster.webp");
  if (images.length !== frames) throw new Error(`${contender} wrote ${images.length} of ${frames} frames.`);
  const bytes = images.reduce((sum, name) => sum + statSync(join(out, name)).size, 0);
  rmSync(out, { recursive: true });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(`${output[3]}`) as NodeJS.ResourceUsage;
  return { frames, seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: maxRSS / 1024, bytes };
}

const runs = { bare: [] as Run[], pack: [] as Run[] };
for (let round = 0; round < rounds; round++) {
  // Each goes first in turn, so that drift in the machine's speed falls on both.
  for (const name of round % 2 ? (["pack", "bare"] as const) : (["bare", "pack"] as const))
    runs[name].push(measure(name, few));
}
const [bare, pack] = [runs.bare, runs.pack].map((all): Run => {
  const middle = (field: keyof Run): number => median(all.map((run) => run[field]));
  return { ...all[0]!, seconds: middle("seconds"), cpuSeconds: middle("cpuSeconds"), peakMb: middle("peakMb") };
}) as [Run, Run];
if (bare.bytes !== pack.bytes) throw new Error(`The settings differ: ${bare.bytes} bytes against ${pack.bytes}.`);
const long = many ? measure("pack", many) : undefined;

const row = (name: string, run: Run): string[] => [
  name,
  `${run.frames}`,
  run.seconds.toFixed(1),
  run.cpuSeconds.toFixed(1),
  (run.cpuSeconds / run.seconds).toFixed(2),
  run.peakMb.toFixed(0),
];
console.log(
  `1920×1080 JPEG to WebP at quality 80, on ${hardware()}. Medians of ${rounds}; the long run is made once.\n`,
);
console.log(
  markdownTable([
    ["", "Frames", "Seconds", "CPU seconds", "Cores busy", "Peak memory, MB"],
    row("Bare parallel sharp loop", bare),
    row("scrollreel-pack", pack),
    ...(long ? [row("scrollreel-pack", long)] : []),
  ]),
);
console.log(`\nTime against the bare loop: ${(pack.seconds / bare.seconds).toFixed(2)}× (target: at most 1.1×).`);
if (long)
  console.log(
    `Peak memory, ${many} against ${few} frames: ${(long.peakMb / pack.peakMb).toFixed(2)}× (target: at most 1.3×).`,
  );
