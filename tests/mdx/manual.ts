import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";

const guide = readFileSync(join(root, "docs/mdx.md"), "utf8");

/** The first fence of the MDX guide that holds `words`, so that what is tested is what a reader copies. */
export function sampleWith(words: string): string {
  const fences = [...guide.matchAll(/^(`{3,})\w+\n(.*?)^\1$/gms)].map((match) => match[2]);
  const sample = fences.find((text) => text.includes(words));
  if (!sample) throw new Error(`docs/mdx.md has no sample with ${words}`);
  return sample;
}
