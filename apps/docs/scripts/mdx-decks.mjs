import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import mdx from "@mdx-js/rollup";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";
import { bundlePlugin } from "../../../scripts/bundle-mdx.mjs";
import { scratchFolder } from "./artwork/cache.mjs";

/** The site runs the library's source, which Node cannot load. So `scrollreel/mdx` is bundled here as it is for release. */
async function loadSlides() {
  // The bundle finds Shiki from where it lies.
  mkdirSync(scratchFolder, { recursive: true });
  const folder = mkdtempSync(join(scratchFolder, "mdx-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  await bundlePlugin(folder, "slides.cjs");
  return createRequire(import.meta.url)(join(folder, "slides.cjs"));
}

/** A Vite plugin that compiles each .mdx file as a deck, when the first is imported. */
export function mdxDecks() {
  let compiler;
  async function createCompiler() {
    return mdx({ remarkPlugins: [await loadSlides(), remarkMath], rehypePlugins: [rehypeKatex] });
  }
  return {
    name: "scrollreel-mdx-decks",
    enforce: "pre",
    config: () => ({
      // Vite does not look into .mdx files for dependencies, and reloads the page when it meets a new one.
      optimizeDeps: { include: ["react/jsx-runtime"] },
      // Loading grammars is most of a short build, which would earn a report on slow plugins every time.
      build: { rolldownOptions: { checks: { bundlerTimings: false } } },
    }),
    transform: {
      // An import that ends in ?raw wants the file's text.
      filter: { id: /\.mdx$/ },
      async handler(code, id) {
        compiler ??= createCompiler();
        return (await compiler).transform(code, id);
      },
    },
  };
}
