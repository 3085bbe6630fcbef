import { basename } from "node:path";
import { build } from "esbuild";
import { optionsFor } from "./bundle.js";

/** A fixture's files when it is split at each `import()`. The entry is app.js, and `onDemand` names a lazy module. */
export async function splitBundle(entry: string) {
  const { outputFiles, metafile } = await build({
    ...optionsFor(entry, {}),
    splitting: true,
    entryNames: "app",
    outdir: ".",
    metafile: true,
  });
  return outputFiles.map(({ path, text }) => {
    const name = basename(path);
    return { name, code: text, onDemand: metafile.outputs[name].entryPoint?.match(/on-demand\/(.*)\.ts/)?.[1] };
  });
}
