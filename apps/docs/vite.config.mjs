import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { sourceAliases } from "../../scripts/source-aliases.mjs";
import { servePages } from "./scripts/serve-pages.mjs";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  // Every address is relative, so one build works at any path.
  base: "./",
  appType: "custom",
  publicDir: ".cache/public",
  cacheDir: ".cache/vite",
  plugins: [servePages()],
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic" } },
  build: {
    // Pages arrive rendered, so their styles cannot wait for their scripts.
    cssCodeSplit: false,
    rolldownOptions: {
      // "use client" means nothing to a site without server components.
      onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log),
    },
  },
});
