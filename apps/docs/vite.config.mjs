import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { sourceAliases } from "../../scripts/source-aliases.mjs";
import { artFolder, publicFolder } from "./scripts/artwork/cache.mjs";
import { mdxDecks } from "./scripts/mdx-decks.mjs";
import { sampleModules } from "./scripts/sample-modules.ts";
import { servePages } from "./scripts/serve-pages.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));

/** The build links the one stylesheet from every page, and the site's class names would leak into the samples. */
const keepStylesFromDemos = {
  name: "scrollreel-demo-styles",
  transformIndexHtml: {
    order: "post",
    handler: (html, { path }) => (path === "/demo.html" ? html.replace(/<link rel="stylesheet"[^>]*>/, "") : html),
  },
};

export default defineConfig({
  root,
  // Every address is relative, so one build works at any path.
  base: "./",
  appType: "custom",
  publicDir: publicFolder,
  cacheDir: ".cache/vite",
  plugins: [mdxDecks(), servePages(), sampleModules(), keepStylesFromDemos],
  // The video is made only where there is ffmpeg.
  define: { SITE_HAS_VIDEO: existsSync(join(artFolder, "film/reel.json")) },
  // Vite's scan cannot see into the samples, and finding one of these later would reload the page.
  optimizeDeps: {
    include: [
      "lenis/react",
      "lottie-web/build/player/lottie_light",
      "mediabunny",
      "shiki/core",
      "shiki/engine/javascript",
      "shiki/langs",
    ],
  },
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic" } },
  build: {
    // Pages arrive rendered, so their styles cannot wait for their scripts.
    cssCodeSplit: false,
    // In kilobytes. Shiki's largest grammars are written out, though no page loads them.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      input: [join(root, "index.html"), join(root, "demo.html")],
      // "use client" means nothing to a site without server components.
      onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log),
    },
  },
});
