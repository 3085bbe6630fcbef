import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gitUrl, pinned, scratchApp, tarball, type Scratch } from "../harness/scratch.js";
import { expect, test } from "../harness/test.js";
import { entryPoints, optionalPeers } from "./manifest.js";
import { released } from "./released.js";

const tools = pinned("react", "react-dom", "@types/react", "@types/react-dom", "typescript", "vite");
const installed = (app: Scratch, path: string) => join(app.folder, "node_modules", path);

/** Imports each name in plain Node, and gives those that export nothing. */
async function emptyInNode(app: Scratch, names: string[]) {
  const code = "for (const name of process.argv.slice(1)) Object.keys(await import(name)).length || console.log(name)";
  return app.run("node", ["--input-type=module", "--eval", code, ...names]);
}

for (const [origin, locate] of Object.entries({ "the packed tarball": tarball, "a git URL": gitUrl })) {
  test.describe(`installed from ${origin}`, () => {
    // Later tests add to the app, and an install may have a cold cache and a slow network.
    test.describe.configure({ mode: "serial", timeout: 300_000 });
    let app: Scratch;
    test.beforeAll(async () => {
      test.setTimeout(420_000);
      app = scratchApp("tests/package/app");
      await app.install(await locate(), ...tools);
    });
    test.afterAll(() => app.remove());

    test("it brings no optional peer, and no source", () => {
      const heavy = ["framer-motion", "pixi.js", "shiki", "mediabunny", "sharp", "next"];
      expect(heavy.filter((name) => existsSync(installed(app, name)))).toEqual([]);
      const extra = readdirSync(installed(app, "scrollreel")).filter((name) => !/^(LICENSE|README)/.test(name));
      expect(extra).toEqual(["dist", "package.json"]);
    });

    test("the app type-checks, with the package's own declarations, as a bundler and as Node resolve it", async () => {
      expect(await app.run("tsc", [])).toBe("");
      expect(await app.run("tsc", ["--module", "nodenext"])).toBe("");
    });

    test("the app builds with Vite and animates", async ({ page, open, problems }) => {
      await app.run("vite", ["build"]);
      await open({ folders: { "/": join(app.folder, "dist") } });
      await expect(page.getByText("Ready")).toBeVisible();
      const seen = () =>
        page.evaluate(() => {
          const { y, height } = document.getElementById("first")!.getBoundingClientRect();
          const opacities = ["first", "second"].map((id) => +getComputedStyle(document.getElementById(id)!).opacity);
          return [Math.round(y + height / 2), ...opacities.map((opacity) => +opacity.toFixed(2))];
        });
      await expect.poll(seen).toEqual([300, 1, 0]);
      await page.evaluate(() => scrollTo(0, 360));
      await expect.poll(seen).toEqual([180, 0.4, 0.36]);
      expect(problems).toEqual([]);
    });

    if (locate !== tarball) return;

    test("no declaration says any", () => {
      const dist = installed(app, "scrollreel/dist");
      const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".d.ts"));
      const code = (name: string) => readFileSync(join(dist, name), "utf8").replace(/\/\*[^]*?\*\/|"[^"\n]*"/g, "");
      expect(files).toContain(join("react", "index.d.ts"));
      expect(files.filter((name) => /\bany\b(?!\??:)/.test(code(name)))).toEqual([]);
    });

    test("every entry point imports in plain Node and type-checks, given only the peers that it names", async () => {
      const plain = ["scrollreel", "scrollreel/core", "scrollreel/dom", "scrollreel/compat"];
      expect(await emptyInNode(app, plain)).toBe("");
      await app.install(...optionalPeers());
      expect(await emptyInNode(app, entryPoints)).toBe("");
      expect(await app.run("tsc", ["-p", "optional"])).toBe("");
    });

    test("every name and type that has been released is still exported", async () => {
      expect(entryPoints.filter((entry) => !(entry in released))).toEqual([]);
      const files = Object.entries(released).map(([entry, { values, types }], index) => [
        `released/entry-${index}.ts`,
        `export { ${values} } from "${entry}";\nexport type { ${types} } from "${entry}";`,
      ]);
      // verbatimModuleSyntax refuses a value that has become a type.
      const compilerOptions = { skipLibCheck: true, verbatimModuleSyntax: true };
      const settings = { extends: "../tsconfig.json", compilerOptions, include: ["."] };
      app.write({ ...Object.fromEntries(files), "released/tsconfig.json": JSON.stringify(settings) });
      expect(await app.run("tsc", ["-p", "released"])).toBe("");
    });
  });
}

test("scrollreel/core and scrollreel/dom work where React is not installed", async () => {
  test.slow();
  const app = scratchApp();
  await app.install(await tarball());
  expect(existsSync(installed(app, "react"))).toBe(false);
  expect(await emptyInNode(app, ["scrollreel/core", "scrollreel/dom"])).toBe("");
  app.remove();
});
