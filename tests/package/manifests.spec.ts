import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "../harness/test.js";
import { entryPoints, manifest } from "./manifest.js";

const read = (path: string) => readFileSync(join(root, path), "utf8");

/** The packages whose modules go into dist/ as they are. */
const shipped = ["core", "atlas", "dom", "media", "entries", "react", "deck", "compat"];

// The linter checks the other direction: that what is imported is named.
test("each package names only what it imports, and the published manifest names the same libraries", () => {
  const published = { ...manifest.dependencies, ...manifest.peerDependencies };
  for (const name of shipped) {
    const { dependencies, peerDependencies } = JSON.parse(read(`packages/${name}/package.json`));
    const files = readdirSync(join(root, "packages", name, "src"), { recursive: true, encoding: "utf8" });
    const source = files
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => read(`packages/${name}/src/${file}`))
      .join("\n");
    for (const [dependency, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
      const isImported = new RegExp(`(from |import\\()"${dependency}["/]`).test(source);
      expect(isImported, `${name} imports ${dependency}`).toBe(true);
      if (range !== "workspace:*") expect(published[dependency], `${dependency} of ${name}`).toBe(range);
    }
  }
});

test("the export map, the types for older resolution and the source paths name the same modules", () => {
  const { paths } = JSON.parse(read("tsconfig.base.json")).compilerOptions;
  for (const entry of entryPoints) {
    const built = paths[entry][0].replace(/^\.\/packages\/(\w+)\/src\/(.*)\.ts$/, "$1/$2");
    const subpath = entry.slice("scrollreel/".length);
    expect(Object.entries(manifest.exports[subpath ? `./${subpath}` : "."]), entry).toEqual([
      ["module", `./dist/${built}.js`],
      ["require", `./dist/cjs/${built}.js`],
      ["default", `./dist/${built}.js`],
    ]);
    const types = subpath ? manifest.typesVersions["*"][subpath] : [manifest.types];
    expect(types, entry).toEqual([`./dist/${built}.d.ts`]);
  }
});
