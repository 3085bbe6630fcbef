import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { build } from "esbuild";
import { environmentFor, pinned, scratchApp, tarball, type Scratch } from "../harness/scratch.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { sampleWith } from "./manual.js";

const talk = `${sampleWith("title: One number")}\n---\n\n${sampleWith("katex.min.css")}`;
const config = sampleWith("// vite.config.js")
  .replace("import react", 'import rehypeKatex from "rehype-katex";\nimport remarkMath from "remark-math";\n$&')
  .replace("mdx({ remarkPlugins: [slides] })", /^mdx\(.*\)/m.exec(sampleWith("rehypePlugins"))[0]);
/**
 * Vite's watcher, chokidar, drops a change that comes within 50 ms of the file's last, and a test can edit that fast.
 * With `awaitWriteFinish` it reports each change, once the file is whole.
 */
const watchingConfig = `import config from "./vite.config.js";
export default { ...config, server: { watch: { awaitWriteFinish: { stabilityThreshold: 50, pollInterval: 10 } } } };`;
const tools = ["@mdx-js/rollup@3.1.1", "@vitejs/plugin-react@6.4.0", "remark-math@6", "rehype-katex@7", "katex@0.16"];
let app: Scratch;

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  test.setTimeout(300_000);
  app = scratchApp();
  app.write({
    "index.html": '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>',
    "main.jsx": sampleWith("// main.jsx"),
    "vite.config.js": config,
    "talk.mdx": talk,
  });
  await app.install(await tarball(), ...pinned("react", "react-dom", "framer-motion", "vite"), ...tools);
});

test.afterAll(() => app.remove());

test("without Shiki, the deck's entry point bundles cleanly, and a fence stays plain with a warning", async () => {
  expect(readdirSync(join(app.folder, "node_modules"))).not.toContain("shiki");
  for (const contents of ['export * from "scrollreel/deck"', 'module.exports = require("scrollreel/deck")']) {
    // Some bundlers report what any module imports, used or not.
    const options = { bundle: true, write: false, ignoreAnnotations: true, metafile: true };
    const { warnings, metafile } = await build({ stdin: { contents, resolveDir: app.folder }, ...options });
    expect(warnings).toEqual([]);
    expect(JSON.stringify(metafile)).not.toContain("shiki");
  }

  app.write({
    "compile.cjs": `import("@mdx-js/mdx").then(async ({ compile }) => {
      const file = await compile({ path: "a.mdx", value: "~~~js\\nlet a\\n~~~" }, { remarkPlugins: [require("scrollreel/mdx")] });
      console.log(file.messages.join(), String(file));
    });`,
  });
  const output = await app.run("node", ["compile.cjs"]);
  expect(output).toContain("a.mdx:1: the code stays plain. Check that shiki is installed");
  expect(output).toContain('lines: [["let a"]]');
});

test("the guide's talk is built with its colours and formulas, and no Shiki @quick", async ({ page, problems }) => {
  test.setTimeout(300_000);
  await app.install(...pinned("shiki"));
  await app.run("vite", ["build"]);
  const scripts = readdirSync(join(app.folder, "dist/assets")).filter((name) => name.endsWith(".js"));
  // The others are the scroll engine's own, which load on demand.
  expect(scripts.filter((name) => !/^(reveal|snap|watch-layout)-/.test(name))).toHaveLength(1);
  for (const name of scripts)
    expect(readFileSync(join(app.folder, "dist/assets", name), "utf8")).not.toMatch(/shiki|scopeName/i);

  const site = await serve({ folders: { "/": join(app.folder, "dist") } });
  try {
    await page.goto(`${site.url}/#/3`);
    const forward = page.locator("[data-code-line=forward]");
    await expect(forward).toHaveText(["const progress = scrollY / height;"]);
    await expect(forward.getByText("const")).toHaveCSS("color", "rgb(122, 53, 201)");
    await page.keyboard.press("ArrowRight");
    await expect(forward).toHaveText([/^const frame/, "draw(frame);"]);
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".katex-display .mfrac").first()).toBeInViewport();
    await expect(page.locator(".katex-display .katex")).toHaveCSS("font-family", /KaTeX_Main/);
    expect(problems).toEqual([]);
  } finally {
    site.close();
  }
});

test("an edit keeps the slide and step without a reload, and so does a mistake that is mended", async ({ page }) => {
  test.setTimeout(180_000);
  // With no place in the URL, only the deck's own state can keep it.
  const source = talk.replace("transition: slide", "url: false");
  app.write({ "talk.mdx": source, "watching.config.js": watchingConfig });
  const args = ["--config=watching.config.js", "--host=127.0.0.1", "--port=0"];
  const server = spawn("vite", args, { cwd: app.folder, env: environmentFor(app.folder) });
  try {
    let output = "";
    server.stdout.on("data", (chunk) => (output += stripVTControlCharacters(String(chunk))));
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/http:\S+\//);
    await page.goto(/http:\S+\//.exec(output)[0]);
    const heading = page.getByRole("heading");
    await expect(heading).toHaveText("One number", { timeout: 60_000 });
    await page.keyboard.press("ArrowRight");
    await expect(heading).toHaveText("Three sources");
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("listitem")).toHaveText(["A scroll position"]);

    app.write({ "talk.mdx": source.replace("Three sources", "Sources\n\n<Notes>New</Notes>") });
    await expect(heading).toHaveText("Sources");
    await expect(page.getByRole("listitem")).toHaveText(["A scroll position"]);

    app.write({ "talk.mdx": source.replace("{1|2-3}", "{1|9}") });
    await expect(page.locator("vite-error-overlay")).toContainText("talk.mdx:24: the code steps name line 9");
    app.write({ "talk.mdx": source.replace("A scroll position", "Scrolling") });
    await expect(page.getByRole("listitem")).toHaveText(["Scrolling"]);
  } finally {
    server.kill("SIGKILL");
  }
});
