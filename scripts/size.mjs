// Checks what each import adds to a production bundle, dependencies included and React excluded.
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root } from "./run.mjs";
import { sourceAliases } from "./source-aliases.mjs";

/** Imports from `scrollreel`, and their ceilings in gzipped bytes. They are roomy: they are there to catch accidents. */
const ceilings = [
  { names: "ScrollContainer, ScrollPage, Animator, batch, Fade, Move, Sticky", ceiling: 32_000 },
  { names: "usePresentation", ceiling: 5000 },
  { names: "ImageSequence", ceiling: 16_000 },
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
  console.log("| Import | Gzip, bytes | Ceiling |\n|---|---|---|");
  for (const { names, ceiling } of ceilings) {
    const size = gzipSync(await bundleOf(names), { level: 9 }).length;
    const verdict = size > ceiling ? ", exceeded" : "";
    console.log(`| \`${names}\` | ${size} | ${ceiling}${verdict} |`);
    if (size > ceiling) process.exitCode = 1;
  }
}
