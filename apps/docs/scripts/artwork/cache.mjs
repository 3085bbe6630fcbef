import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Scratch space, within the site so that what is built there finds the site's packages. */
export const scratchFolder = fileURLToPath(new URL("../../.cache", import.meta.url));

const cache = resolve(process.env.ARTWORK_CACHE || scratchFolder);

/** What the site serves as it is. */
export const publicFolder = join(cache, "public");
export const artFolder = join(publicFolder, "art");

/** Something slow to make, which is kept in `output` for as long as its sources have this digest. */
export function cached({ name, digest, output }) {
  const stamp = join(cache, `${name}.sha256`);
  return {
    isFresh: () => existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest,
    async remake(make) {
      mkdirSync(cache, { recursive: true });
      mkdirSync(scratchFolder, { recursive: true });
      rmSync(stamp, { force: true });
      await make();
      writeFileSync(stamp, digest);
    },
  };
}
