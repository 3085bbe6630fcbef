import { expect, test } from "../harness/test.js";
import { lint } from "./linter.js";

const [core, atlas, dom, media, react] = ["core", "atlas", "dom", "media", "react"].map((name) => [
  `@scrollreel/${name}`,
  `@scrollreel/${name}/internal`,
]);
const libraries = ["zustand/vanilla", "zustand", "react", "framer-motion", "pixi.js", "sharp", "node:fs"];
const entries = ["scrollreel", "scrollreel/core", "scrollreel/deck"];
const backDoors = [
  "@scrollreel/core/easing/css.js",
  "../../../mdx/src/index.js",
  "../../../../packages/mdx/src/index.js",
  "scrollreel/dist/dom/index.js",
];
const own = ["./near.js", "./deep/er.js"];
const candidates = [...core, ...atlas, ...dom, ...media, ...react, ...libraries, ...entries, ...backDoors, ...own];
const zustand = ["zustand/vanilla", "zustand"];

/** What each folder may import of the candidates, besides its own files. */
const layers = {
  "packages/core/src/easing": ["zustand/vanilla"],
  "packages/atlas/src/formats": core,
  "packages/dom/src/scroll": core,
  "packages/media/src/sprites": [...core, ...atlas, ...dom],
  "packages/media/src/sprites/pixi": [...core, ...atlas, ...dom, "pixi.js"],
  "packages/react/src/story": [...core, ...atlas, ...dom, ...media, ...zustand, "react"],
  "packages/react/src/motion": [...core, ...atlas, ...dom, ...media, ...zustand, "react", "framer-motion"],
  "packages/deck/src/slides": [...core, ...dom, ...react, ...zustand, "react", "framer-motion"],
  "packages/compat/src/framage": [...core, ...dom, ...react, "react"],
  "packages/pack/src/input": ["sharp", "node:fs"],
  "apps/docs/src": [...libraries, ...entries],
};

const forms = {
  "import.ts": (name: string, line: number) => `import * as m${line} from "${name}";`,
  "type.tsx": (name: string, line: number) => `import type * as T${line} from "${name}";`,
  "export.ts": (name: string) => `export * from "${name}";`,
  "dynamic.ts": (name: string) => `await import("${name}");`,
};

test("the linter holds each package to its imports, and to the others' doors", () => {
  const cases = Object.entries(layers).flatMap(([folder, allowed]) =>
    Object.entries(forms).map(([name, form]) => ({
      file: `${folder}/${name}`,
      code: candidates.map(form).join("\n"),
      allowed,
    })),
  );
  const refused = lint(Object.fromEntries(cases.map(({ file, code }) => [file, code])));
  for (const { file, allowed } of cases) {
    const passed = candidates.filter((_, line) => !refused(file, "imports").includes(line));
    // The packer is published alone, so it may use the atlas types but no code.
    const types = file === "packages/pack/src/input/type.tsx" ? atlas : [];
    expect(passed, file).toEqual([...types, ...allowed, ...own]);
  }
});

const folders = {
  dom: {
    platform: [],
    scroll: ["platform"],
    drivers: ["platform", "scroll"],
    navigation: ["platform", "scroll", "drivers"],
    story: ["platform", "scroll", "drivers", "navigation"],
    unlisted: [],
  },
  media: { sprites: [], assets: ["sprites"], sequence: ["sprites", "assets"], unlisted: [] },
};

for (const [name, allowed] of Object.entries(folders)) {
  test(`imports in ${name}/src run one way`, () => {
    const targets = [...Object.keys(allowed).map((folder) => `${folder}/a`), "index", "internal"];
    const code = targets.map((target, line) => `import type { T${line} } from "../../${target}.js";`).join("\n");
    const fileIn = (folder: string) => `packages/${name}/src/${folder}/deep/file.ts`;
    const refused = lint(Object.fromEntries(Object.keys(allowed).map((folder) => [fileIn(folder), code])));
    for (const [folder, below] of Object.entries(allowed)) {
      const passed = targets.filter((_, line) => !refused(fileIn(folder), "imports").includes(line));
      expect(passed, folder).toEqual([...below, folder].map((each) => `${each}/a`));
    }
  });
}

test("media takes only the platform layer of dom, and what loads on demand is never imported outright", () => {
  const [media, driver] = ["packages/media/src/sprites/a.ts", "packages/dom/src/drivers/a.ts"];
  const refused = lint({
    [media]: ["listen", "createScene"].map((name) => `import { ${name} } from "@scrollreel/dom/internal";`).join("\n"),
    [driver]: 'import("../on-demand/a.js");\nimport * as a from "../on-demand/a.js";',
  });
  expect([refused(media, "imports"), refused(driver, "imports")]).toEqual([[1], [1]]);
});

test("the linter finds a cycle, also one of types", () => {
  const refused = lint({
    "packages/core/src/a.ts": 'import type { B } from "./b.js";\nexport type A = B[];',
    "packages/core/src/b.ts": 'import type { C } from "./c.js";\nexport type B = C[];',
    "packages/core/src/c.ts": 'import type { A } from "./a.js";\nexport type C = A[];',
    "packages/core/src/d.ts": 'import type { A } from "./a.js";\nexport type D = A[];',
  });
  const findings = ["a", "b", "c", "d"].map((name) => refused(`packages/core/src/${name}.ts`, "no-cycle"));
  expect(findings).toEqual([[0], [0], [0], []]);
});

test('"use client" stands where it is needed, and only there', () => {
  const modules = {
    missing: 'import { useState } from "react";\nexport const useOne = () => useState(1);',
    needless: '"use client";\nexport const one = 1;',
    client: '"use client";\nimport { createContext } from "react";\nexport const One = createContext(1);',
    server: 'import { useId } from "react";\nexport const One = () => <p id={useId()} />;',
  };
  const fileOf = (name: string) => `packages/react/src/${name}.tsx`;
  const refused = lint(Object.fromEntries(Object.entries(modules).map(([name, code]) => [fileOf(name), code])));
  expect(Object.keys(modules).filter((name) => refused(fileOf(name), "use-client").length)).toEqual([
    "missing",
    "needless",
  ]);
});

test("the linter keeps the DOM out of the core", () => {
  const file = "packages/core/src/globals.ts";
  const code = "export const a = window.top;\nexport const b = Math.PI;\nexport const c = document.body;";
  expect(lint({ [file]: code })(file, "no-restricted-globals").sort()).toEqual([0, 2]);
});
