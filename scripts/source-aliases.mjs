import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions;

/** The type checker's paths as Vite aliases, so that tests and the docs site run the source with no build. */
export const sourceAliases = Object.entries(paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace("*", "(.*)")}$`),
  replacement: join(root, target.replace("*", "$1")),
}));
