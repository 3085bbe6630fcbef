import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/run.mjs";

export interface BundleOptions {
  mode?: "development" | "production";
  react?: 18 | 19;
  platform?: "browser" | "node";
}

export function optionsFor(entry: string, { mode = "development", react = 19, platform = "browser" }: BundleOptions) {
  const modules = join(root, react === 18 ? "tests/react-18" : "", "node_modules");
  return {
    absWorkingDir: root,
    entryPoints: [entry],
    tsconfig: "tsconfig.base.json",
    alias: { react: join(modules, "react"), "react-dom": join(modules, "react-dom") },
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    format: platform === "node" ? ("cjs" as const) : ("esm" as const),
    platform,
    minify: mode === "production",
    bundle: true,
    write: false as const,
    logLevel: "error" as const,
  };
}

const bundles = new Map<string, Promise<string>>();

/** Bundles a fixture, named from the project's root, against the library's source. */
export function bundle(entry: string, options: BundleOptions = {}) {
  const settings = optionsFor(entry, options);
  const key = JSON.stringify(settings);
  if (!bundles.has(key)) {
    bundles.set(
      key,
      build(settings).then((result) => result.outputFiles[0]!.text),
    );
  }
  return bundles.get(key)!;
}

/** What a fixture prints in Node, given these arguments. It throws if the fixture logs an error or a warning. */
export async function serverHtml(entry: string, react: 18 | 19 = 19, ...args: string[]) {
  const input = await bundle(entry, { platform: "node", react });
  const { stdout, stderr } = spawnSync(process.execPath, ["-", ...args], { input, encoding: "utf8" });
  if (stderr) throw new Error(stderr);
  return stdout;
}
