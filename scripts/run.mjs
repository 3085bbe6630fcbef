import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command with the workspace's tools on PATH, and tells whether it succeeded. */
export function attempt(command, args, options = {}) {
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  // Windows starts npm's .cmd wrappers only through a shell.
  const shell = process.platform === "win32";
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const env = { ...process.env, PATH, ...options.env };
  return spawnSync(command, quoted, { cwd: root, stdio: "inherit", shell, ...options, env }).status === 0;
}

/** Runs a command, and ends this process if it fails. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return;
  console.error(`scrollreel: "${command} ${args.join(" ")}" failed.`);
  process.exit(1);
}
