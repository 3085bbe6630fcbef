import { constants } from "node:os";
import { pack } from "../pack.js";
import { parseArguments } from "./arguments.js";
import { createReporter, printable } from "./progress.js";
import { summarize } from "./summary.js";

const { quiet, ...options } = parseArguments(process.argv.slice(2));
const reporter = createReporter(process.stderr);
const stop = new AbortController();
let stoppedAt = Infinity;

for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(name, () => {
    // npx passes a terminal's signal on, so one Ctrl-C can arrive twice. A later one means "do not wait".
    if (performance.now() - stoppedAt > 1000) process.kill(process.pid, "SIGKILL");
    stoppedAt = Math.min(stoppedAt, performance.now());
    stop.abort(128 + constants.signals[name]);
  });
}
// A reader that goes away, as `| head` does, is no reason to abandon the job.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  const result = await pack({
    ...options,
    signal: stop.signal,
    onProgress: quiet ? undefined : reporter.progress,
    onWarning: (message) => reporter.line(`Warning: ${message}`),
  });
  reporter.clear();
  if (!quiet) process.stdout.write(printable(summarize(result, options.out)));
} catch (error) {
  const { aborted, reason } = stop.signal;
  const message = aborted ? `stopped. ${options.out} is as it was.` : (error as Error).message;
  reporter.line(message.startsWith("scrollreel:") ? message : `scrollreel: ${message}`);
  process.exitCode = aborted ? reason : 1;
}
