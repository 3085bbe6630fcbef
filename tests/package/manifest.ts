import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { pinned } from "../harness/scratch.js";

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** "scrollreel", "scrollreel/core" and so on. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `scrollreel${path.slice(1)}`);

/** The peers that only some entry points load, at the workspace's versions. */
export const optionalPeers = () =>
  pinned(...Object.keys(manifest.peerDependencies).filter((name) => !name.startsWith("react")));
