import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../../scripts/run.mjs";

export const cache = join(root, "apps/docs/.cache");

/** What the site serves as /art. */
export const artFolder = join(cache, "public/art");

/** Runs `make`, unless it has made `output` before from sources with this digest. */
export async function unlessCached(name, { digest, output }, make) {
  const stamp = join(cache, `${name}.sha256`);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  mkdirSync(cache, { recursive: true });
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, digest);
}
