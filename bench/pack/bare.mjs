// The peer: the least that converts a folder in parallel, with the packer's default settings for WebP.
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";

const [input, out] = process.argv.slice(2);
mkdirSync(out);
await Promise.all(
  readdirSync(input).map((name) =>
    sharp(join(input, name))
      .webp()
      .toFile(join(out, `${name}.webp`)),
  ),
);
