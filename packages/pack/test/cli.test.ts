// These run the built command, so `node packages/pack/build.mjs` comes first.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { createReporter } from "../src/cli/progress.js";
import { pack } from "../src/index.js";
import { art, contents, put, save, test } from "./art.js";
import { ffmpeg, hasFfmpeg } from "./ffmpeg.js";

const bin = fileURLToPath(new URL("../bin.cjs", import.meta.url));
const run = (cwd, ...args) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: "utf8" });

test("prints plain progress, a summary and the JSX, and takes names with a leading dash", async ({ at }) => {
  await save(at("-walk", "1.png"), art(1));
  await save(at("-o.png"), art(2));
  const { status, stdout, stderr } = run(at(), "-walk", "-o.png", "--out", "public/my hero");
  expect([status, stderr]).toEqual([0, "Frames 1/2\nFrames 2/2\nSheets 1/1\n"]);
  expect(stdout).toMatch(
    /Layout +sheet, as png \(chosen because .*Frames +2\n.*Download +[\d.]+ kB.*Decoded +[\d.]+ kB/s,
  );
  expect(stdout).toContain('<Sprite src="/my%20hero/reel.json" clip="-walk" alt="" />');
});

test("a mistake gives one clear message and a non-zero exit", ({ at }) => {
  put(at("bad.png"), "text");
  expect(run(at(), "bad.png", "-o", "out")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^scrollreel: cannot read bad.png: .*\n$/),
  });
  expect(run(at(), "bad.png", "-o", "out", "--fps", "x")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--fps"),
  });
  expect(run(at(), "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
});

test.skipIf(process.platform === "win32")("Ctrl-C leaves the earlier output whole", async ({ at }) => {
  await save(at("a.png"), art(1, 400, 400));
  run(at(), "a.png", "-o", "out");
  const before = contents(at("out"));
  // The warning about --widths comes once the job has begun, and the job would take minutes.
  const args = [bin, ...Array(2000).fill("a.png"), "-o", "out", "--widths", "500"];
  const child = spawn(process.execPath, args, { cwd: at() });
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(contents(at("out"))).toEqual(before);
});

/** An orphan that has ended stays listed until the system reaps it. */
function isRunning(pid) {
  try {
    return !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

test.skipIf(!hasFfmpeg || process.platform !== "linux").for([
  ["SIGINT", [130, null]],
  ["SIGTERM", [143, null]],
  ["SIGKILL", [null, "SIGKILL"]],
] as const)("%s during a video's pack loses nothing, and leaves no ffmpeg", async ([signal, exit], { at }) => {
  ffmpeg(["-f", "lavfi", "-i", "testsrc=s=320x240:r=1:d=2", at("a.mp4")]);
  const options = { inputs: at("a.mp4"), out: at("out"), layout: "video" } as const;
  await pack(options);
  const before = contents(at("out"));
  chmodSync(put(at("noting-ffmpeg"), '#!/bin/sh\necho $$ >> pids\nexec ffmpeg "$@"\n'), 0o755);

  const args = [bin, "a.mp4", "-o", "out", "--layout", "video", "--fps", "1000", "--ffmpeg", at("noting-ffmpeg")];
  const child = spawn(process.execPath, args, { cwd: at() });
  await once(child.stderr, "data");
  const running = () => readFileSync(at("pids"), "utf8").trim().split("\n").filter(isRunning);
  await expect.poll(running).toHaveLength(2);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual(exit);
  await expect.poll(running, { timeout: 5000 }).toEqual([]);
  expect(contents(at("out"))).toMatchObject(before);

  // A run that is killed outright cannot remove its hidden folder, so the next one does.
  if (signal === "SIGKILL") await pack(options);
  expect(contents(at("out"))).toEqual(before);
});

test("on a terminal the bar is redrawn in place, and control characters are not passed on", () => {
  let text = "";
  const reporter = createReporter({ isTTY: true, columns: 28, write: (more) => (text += more) }, "xterm");
  reporter.progress({ step: "frames", done: 1, total: 2 });
  reporter.line("a\x1b[2Jb");
  expect(text).toBe("\r██░░ Frames 1/2\x1b[K\r\x1b[Ka\ufffd[2Jb\n");
});
