// Installs the workspace's packages when they are missing or out of date. Needs only Node and npm.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");

if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  const { packageManager } = JSON.parse(read("package.json"));
  // CI=true keeps pnpm from asking before it replaces a node_modules that npm made.
  run("npx", ["--yes", packageManager, "install", "--frozen-lockfile", "--ignore-scripts"], {
    env: { CI: "true" },
    // Standard output is left to the caller, such as `npm pack --json`.
    stdio: ["ignore", 2, 2],
  });
}
