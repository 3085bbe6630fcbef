// Checks what each import adds to a production bundle, dependencies included and React excluded.
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root } from "./run.mjs";
import { sourceAliases } from "./source-aliases.mjs";

/** Imports from `scrollreel`, and their budgets in gzipped bytes. One that misses its budget has a ceiling as well. */
const budgets = [
  ["ScrollContainer, ScrollPage, Animator, batch, Fade, Move, Sticky", 8000, 10_900],
  ["usePresentation", 3000],
  ["ImageSequence", 9000],
];

export async function bundleOf(names, from = "scrollreel") {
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
        load: (id) => (id === entry ? `import { ${names} } from "${from}"; console.log(${names});` : undefined),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: "entry", external: /^react(-dom)?(\/|$)/, checks: { moduleLevelDirective: false } },
    },
  });
  return output[0].code;
}

if (process.argv[1] === import.meta.filename) {
  console.log("| Import | Gzip, bytes | Budget |\n|---|---|---|");
  for (const [names, budget, ceiling = budget] of budgets) {
    const size = gzipSync(await bundleOf(names), { level: 9 }).length;
    const verdict = size > ceiling ? ", exceeded" : size > budget ? `, missed; fails above ${ceiling}` : "";
    console.log(`| \`${names}\` | ${size} | ${budget}${verdict} |`);
    if (size > ceiling) process.exitCode = 1;
  }
}
