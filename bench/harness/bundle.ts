// Production bundles that are split at each `import()`, as an app's are.
import { basename, join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { programUsing, weigh, type Chunk, type Weight } from "../../scripts/size.mjs";
// The tests' copy, so that pages are tested and measured with one version.
import { build, type BuildOptions, type ImportKind } from "../../tests/node_modules/esbuild/lib/main.js";

/** The file name of every bundle's entry chunk. */
export const ENTRY = "app.js";

/** By file name. */
export type Chunks = Map<string, Chunk>;

async function split(options: BuildOptions): Promise<Chunks> {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: root,
    tsconfig: "tsconfig.base.json",
    define: { "process.env.NODE_ENV": '"production"' },
    format: "esm",
    bundle: true,
    splitting: true,
    minify: true,
    entryNames: basename(ENTRY, ".js"),
    // Splitting needs a folder, though nothing is written.
    outdir: ".",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const chunks: Chunks = new Map();
  for (const { path, text } of outputFiles) {
    const name = basename(path);
    const imports = metafile.outputs[name]?.imports ?? [];
    const pathsOf = (kind: ImportKind): string[] => imports.filter((one) => one.kind === kind).map((one) => one.path);
    chunks.set(name, { code: text, imports: pathsOf("import-statement"), dynamicImports: pathsOf("dynamic-import") });
  }
  return chunks;
}

const pages = new Map<string, Promise<Chunks>>();

/** Bundles a page, named from the project's root, against the library's source. */
export function bundlePage(entry: string): Promise<Chunks> {
  const alias = { react: join(root, "node_modules/react"), "react-dom": join(root, "node_modules/react-dom") };
  const chunks = pages.get(entry) ?? split({ entryPoints: [entry], alias });
  pages.set(entry, chunks);
  return chunks;
}

export async function weighPage(entry: string): Promise<Weight> {
  return weigh(await bundlePage(entry), ENTRY);
}

/** What importing the names from `scrollreel` adds, React excluded. */
export async function weighWithEsbuild(names: string): Promise<Weight> {
  const stdin = { contents: programUsing(names), resolveDir: root };
  const chunks = await split({ stdin, external: ["react", "react-dom"] });
  return weigh(chunks, ENTRY);
}
