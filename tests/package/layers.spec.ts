import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { scratchFolder } from "../harness/scratch.js";
import { expect, test } from "../harness/test.js";

const [core, dom, react] = ["#core/easing/css.js", "#dom/frame-loop.js", "#react/scene/context.js"];
const modules = [
  core,
  dom,
  react,
  "zustand/vanilla",
  "zustand",
  "react",
  "framer-motion",
  "pixi.js",
  "sharp",
  "node:fs",
];
const entries = ["scrollreel", "scrollreel/core", "scrollreel/deck"];
const backDoors = ["../../deck/src/deck.js", "../../../packages/dom/src/value.js", "scrollreel/dist/dom/value.js"];
const own = ["./near.js", "./deep/er.js", "../up/over.js"];
const candidates = [...modules, ...entries, ...backDoors, ...own];

/** What each folder may import of the candidates, besides its own files. */
const layers = {
  "packages/core/src": ["zustand/vanilla"],
  "packages/dom/src": [core],
  "packages/dom/src/pixi": [core, "pixi.js"],
  "packages/react/src": [core, dom, "zustand", "react"],
  "packages/deck/src": [core, dom, react, "zustand/vanilla", "zustand", "react", "framer-motion"],
  "packages/compat/src": [core, dom, react, "react"],
  "packages/pack/src": ["sharp", "node:fs", "scrollreel/core"],
  "apps/docs/src": [...modules.filter((name) => !name.startsWith("#")), ...entries],
};

const forms = {
  "import.ts": (name: string, line: number) => `import * as m${line} from "${name}";`,
  "type.tsx": (name: string, line: number) => `import type { T${line} } from "${name}";`,
  "export.ts": (name: string) => `export * from "${name}";`,
  "dynamic.ts": (name: string) => `await import("${name}");`,
};

/** Lints files under the project's settings, and gives the lines that a rule objects to in each. */
function objections(files: Record<string, string>, rule: string) {
  const scratch = scratchFolder();
  scratch.write({ ...files, ".oxlintrc.json": readFileSync(join(root, ".oxlintrc.json")) });
  const linter = join(root, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync("node", [linter, "--format=json"], { cwd: scratch.folder, encoding: "utf8" });
  scratch.remove();
  const errors = JSON.parse(stdout).diagnostics.filter((it) => it.code.includes(rule) && it.severity === "error");
  return (file: string) => errors.filter((it) => it.filename === file).map((it) => it.labels[0].span.line - 1);
}

for (const [folder, allowed] of Object.entries(layers)) {
  test(`the linter holds ${folder} to its imports`, () => {
    const files = Object.fromEntries(
      Object.entries(forms).map(([file, form]) => [`${folder}/${file}`, candidates.map(form).join("\n")]),
    );
    const refused = objections(files, "no-restricted-imports");
    for (const file of Object.keys(files)) {
      const passed = candidates.filter((_, line) => !refused(file).includes(line));
      expect(passed, file).toEqual([...allowed, ...own]);
    }
  });
}

test("the linter keeps the DOM out of the core", () => {
  const file = "packages/core/src/globals.ts";
  const code = "export const a = window.top;\nexport const b = Math.PI;\nexport const c = document.body;";
  expect(objections({ [file]: code }, "no-restricted-globals")(file).sort()).toEqual([0, 2]);
});
