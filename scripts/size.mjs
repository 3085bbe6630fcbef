// Checks what each import adds to a production bundle, dependencies included and React excluded.
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root } from "./run.mjs";
import { sourceAliases } from "./source-aliases.mjs";

/**
 * @typedef {object} Chunk One file of a bundle.
 * @property {string} code
 * @property {string[]} imports The files that it imports statically.
 * @property {string[]} dynamicImports The files that it loads with `import()`.
 *
 * @typedef {object} Weight Bytes, with each file gzipped on its own, as it is sent.
 * @property {number} firstLoad The entry and all that it imports statically.
 * @property {number} onDemand All else that it can load.
 */

/**
 * Imports from `scrollreel`, with gzipped bytes for their first load. A ceiling lies just above today's size, so
 * that growth is a decision. A target fails nothing: the engine benchmark reports it.
 * @type {{ names: string, ceiling: number, target?: number }[]}
 */
export const budgets = [
  { names: "ScrollContainer, ScrollPage, Animator, batch, Fade, Move, Sticky", ceiling: 27_700, target: 22_000 },
  { names: "Animator, FadeIn, MoveIn", ceiling: 24_200, target: 19_000 },
  { names: "usePresentation", ceiling: 4800 },
  { names: "ImageSequence", ceiling: 15_700 },
];

/**
 * A program that uses the names, so that a bundler keeps them.
 * @param {string} names
 * @returns {string}
 */
export function programUsing(names) {
  return `import { ${names} } from "scrollreel"; console.log(${names});`;
}

/**
 * @param {Map<string, Chunk>} chunks
 * @param {string} entry
 * @param {(chunk: Chunk) => string[]} importsOf
 * @returns {number}
 */
function reachableBytes(chunks, entry, importsOf) {
  const files = new Set([entry]);
  let bytes = 0;
  for (const file of files) {
    const chunk = chunks.get(file);
    // An external module, such as React, has no chunk.
    if (!chunk) continue;
    bytes += gzipSync(chunk.code, { level: 9 }).length;
    for (const imported of importsOf(chunk)) files.add(imported);
  }
  return bytes;
}

/**
 * Follows the imports instead of summing the files, since a bundler may emit chunks for code that it has dropped.
 * @param {Map<string, Chunk>} chunks By file name.
 * @param {string} entry
 * @returns {Weight}
 */
export function weigh(chunks, entry) {
  const firstLoad = reachableBytes(chunks, entry, (chunk) => chunk.imports);
  const all = reachableBytes(chunks, entry, (chunk) => [...chunk.imports, ...chunk.dynamicImports]);
  return { firstLoad, onDemand: all - firstLoad };
}

/**
 * @param {string} names
 * @returns {Promise<Weight>}
 */
export async function weighWithVite(names) {
  const entry = "\0entry";
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    resolve: { alias: sourceAliases },
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "entry" ? entry : undefined),
        load: (id) => (id === entry ? programUsing(names) : undefined),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: "entry", external: /^react(-dom)?(\/|$)/, checks: { moduleLevelDirective: false } },
    },
  });
  const chunks = output.filter((file) => file.type === "chunk");
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const entryChunk = chunks.find((chunk) => chunk.isEntry);
  return weigh(byName, entryChunk.fileName);
}

if (process.argv[1] === import.meta.filename) {
  console.log("| Import | First load, gzipped bytes | Ceiling | On demand |\n|---|---|---|---|");
  for (const { names, ceiling } of budgets) {
    const { firstLoad, onDemand } = await weighWithVite(names);
    const verdict = firstLoad > ceiling ? ", exceeded" : "";
    console.log(`| \`${names}\` | ${firstLoad} | ${ceiling}${verdict} | ${onDemand} |`);
    if (firstLoad > ceiling) process.exitCode = 1;
  }
}
