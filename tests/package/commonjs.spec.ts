import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { pinned, scratchApp, tarball, type Scratch } from "../harness/scratch.js";
import { expect, test } from "../harness/test.js";
import { entryPoints, optionalPeers } from "./manifest.js";

const tools = ["jest@30.5.2", "jest-environment-jsdom@30.5.2", "typescript@5.0.4"];
// The newest declarations of React need a newer compiler.
const reactTypes = ["@types/react@19.0.0", "@types/react-dom@19.0.0"];

test.describe("a CommonJS project with TypeScript 5.0", () => {
  test.describe.configure({ mode: "default", timeout: 300_000 });
  let app: Scratch;
  test.beforeAll(async () => {
    test.setTimeout(420_000);
    app = scratchApp("tests/package/commonjs");
    await app.install(await tarball(), ...tools, ...reactTypes, ...pinned("react", "react-dom"), ...optionalPeers());
  });
  test.afterAll(() => app.remove());

  test("it requires every entry point, and gets the names that import gives", async () => {
    const code = `
      const names = (module) => Object.keys(module).sort();
      const entries = process.argv.slice(1).map(async (entry) => ({
        entry,
        required: names(require(entry)),
        imported: names(await import(entry)),
      }));
      Promise.all(entries).then((all) => console.log(JSON.stringify(all)));`;
    const printed = await app.run("node", ["--no-experimental-require-module", "--eval", code, ...entryPoints]);
    const entries = JSON.parse(printed);
    expect(entries.map(({ entry }) => entry)).toEqual(entryPoints);
    for (const { entry, required, imported } of entries) {
      expect(required, entry).not.toEqual([]);
      expect(required, entry).toEqual(imported);
    }
  });

  for (const [module, moduleResolution] of [
    ["node16", "node16"],
    ["commonjs", "node"],
  ]) {
    test(`every entry point's declarations compile under moduleResolution ${moduleResolution}`, async () => {
      app.write({
        "entries.ts": entryPoints.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n"),
        "types.tsx": readFileSync(join(root, "tests/package/app/src/types.tsx")),
      });
      const flags = ["--noEmit", "--strict", "--target", "es2022", "--jsx", "react-jsx", "--types", "react"];
      const resolution = ["--module", module, "--moduleResolution", moduleResolution];
      const printed = await app.run("tsc", [...flags, ...resolution, "entries.ts", "types.tsx"]).catch(String);
      // The peers' own declarations need newer compilers, so their users set skipLibCheck.
      const ofOthers = /^node_modules\/(?!scrollreel\/)/;
      expect(printed.split("\n").filter((line) => line.includes("error TS") && !ofOthers.test(line))).toEqual([]);
    });
  }

  test("its Jest test renders and unmounts every kind of thing in jsdom, in silence", async () => {
    await app.run("tsc", []);
    const printed = await app.run("sh", ["-c", "jest --runInBand --no-cache --colors=false 2>&1"]);
    expect(printed).toMatch(/Tests: +8 passed, 8 total/);
    expect(printed).not.toContain("console.");
  });
});
