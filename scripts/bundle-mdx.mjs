// The plugin ships as one file with its parsers inside, so that nobody has to install them, and it works by itself.
import { join } from "node:path";
import { build } from "vite";
import { root } from "./run.mjs";
import { sourceAliases } from "./source-aliases.mjs";

/**
 * Writes the plugin to `file` as CommonJS, and the licences of what it holds beside it. `module.exports` is the plugin
 * itself: Next.js finds a plugin that is named by a string as `require` would, and then imports it.
 */
export async function bundlePlugin(outDir, file) {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: "error",
    resolve: { alias: sourceAliases },
    // Under Node's own conditions yaml is CommonJS, of which nothing can be left out.
    ssr: { noExternal: true, resolve: { conditions: ["worker"] } },
    build: {
      ssr: join(root, "packages/mdx/src/index.ts"),
      outDir,
      emptyOutDir: false,
      license: { fileName: "LICENSES.md" },
      rolldownOptions: {
        external: /^shiki\//,
        output: {
          format: "cjs",
          exports: "default",
          entryFileNames: file,
          footer: "module.exports.default = module.exports;",
        },
      },
    },
  });
}
