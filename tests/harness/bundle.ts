import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/run.mjs";

export interface BundleOptions {
  mode?: "development" | "production";
  react?: 18 | 19;
  platform?: "browser" | "node";
}

const bundles = new Map<string, Promise<string>>();

/** Bundles a fixture, named from the project's root, against the library's source. */
export function bundle(entry: string, { mode = "development", react = 19, platform = "browser" }: BundleOptions = {}) {
  const key = [entry, mode, react, platform].join();
  const modules = join(root, react === 18 ? "tests/react-18" : "", "node_modules");
  if (!bundles.has(key)) {
    const built = build({
      absWorkingDir: root,
      entryPoints: [entry],
      tsconfig: "tsconfig.base.json",
      alias: { react: join(modules, "react"), "react-dom": join(modules, "react-dom") },
      define: { "process.env.NODE_ENV": JSON.stringify(mode) },
      format: platform === "node" ? "cjs" : "esm",
      platform,
      minify: mode === "production",
      bundle: true,
      write: false,
      logLevel: "error",
    });
    bundles.set(
      key,
      built.then((result) => result.outputFiles[0]!.text),
    );
  }
  return bundles.get(key)!;
}
