import { build } from "esbuild";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "../harness/test.js";

/** The modules of dist/ that leave code in a production bundle of a program. */
async function modulesKept(contents: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    // With no source paths, the package's own name resolves through its export map.
    tsconfigRaw: {},
    external: ["react", "react-dom", "framer-motion"],
    define: { "process.env.NODE_ENV": '"production"' },
    format: "esm",
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  // An index has no code of its own. esbuild may leave a call in it that starts a module which is kept.
  const isModule = (path: string) => path.startsWith("dist/") && !path.endsWith("/index.js");
  return Object.keys(inputs).filter((path) => isModule(path) && inputs[path].bytesInOutput > 0);
}

const media = ["atlas", "media", "react/sprite", "react/sequence"];
const scrolling = ["dom/scroll", "dom/navigation", "dom/story", "dom/on-demand", "react/story"];

const programs = [
  { names: "Fade", kept: "core/animation", dropped: ["dom", "react", "atlas", "core/playback"] },
  { names: "usePresentation", kept: "react/presentation", dropped: [...media, ...scrolling, "core/animation"] },
  { names: "ScrollContainer, ScrollPage, Animator", kept: "dom/drivers", dropped: [...media, "react/presentation"] },
  { names: "Sprite", kept: "media/sprites", dropped: ["media/sequence", "dom/navigation", "react/animator"] },
  { names: "ImageSequence", kept: "media/sequence", dropped: ["atlas/formats", "media/video", "dom/navigation"] },
];

for (const { names, kept, dropped } of programs) {
  test(`a bundler drops what ${names} does not use`, async () => {
    const modules = await modulesKept(`export { ${names} } from "scrollreel";`);
    const within = (folder: string) => modules.filter((path) => path.startsWith(`dist/${folder}/`));
    expect(within(kept)).not.toEqual([]);
    expect(dropped.flatMap(within)).toEqual([]);
  });
}

test("a bundle that both imports and requires the package holds one copy", async () => {
  const modules = await modulesKept('export { Animator } from "scrollreel"; export const all = require("scrollreel");');
  expect(modules).toContain("dist/react/story/scroll-page.js");
  expect(modules.filter((path) => path.startsWith("dist/cjs/"))).toEqual([]);
});
