import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../content/catalog.js";
import { pages, tokensOf } from "./manual.js";

const { name, exports } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
const entryPoints = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => name + path.slice(1));

// Prose does not count, since names such as `steps` and `animate` are also ordinary words.
const named = new Set(
  pages
    .filter(({ path }) => path.startsWith("docs/reference/"))
    .flatMap(({ markdown }) => tokensOf(markdown))
    .filter(({ type }) => ["heading", "codespan", "code"].includes(type))
    .flatMap(({ text }) => text.split(/\W+/)),
);

test.each(entryPoints)("docs/reference names every export of %s", async (entryPoint) => {
  const names = Object.keys(await import(entryPoint));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((each) => each !== "default" && !named.has(each))).toEqual([]);
});
