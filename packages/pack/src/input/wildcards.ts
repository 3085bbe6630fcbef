// Unix shells expand `shots/*.png` before a command sees it. Those of Windows, and callers of `pack`, do not.
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { join, parse } from "node:path";
import { fail } from "../errors.js";
import { ownFiles } from "../output/ownership.js";
import { isLitter } from "./names.js";
import { sortNames } from "./order.js";

const wildcard = /[*?]|\[[^\]]+\]|\{[^{}]*,[^{}]*\}/;

function sourceOf(pattern: string): string {
  return pattern.replace(/\*+|\?|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|[$()+.[\]^{|}]/g, (token) => {
    if (token.startsWith("*")) return ".*";
    if (token === "?") return ".";
    if (token.length === 1) return `\\${token}`;
    if (token.startsWith("[")) return token.replace(/^\[!/, "[^");
    const choices = token.slice(1, -1).split(",");
    return `(?:${choices.map(sourceOf).join("|")})`;
  });
}

function toRegExp(pattern: string): RegExp {
  const source = sourceOf(pattern.normalize());
  try {
    // Windows ignores letter case. So does this everywhere, so that a project packs alike on every system.
    return new RegExp(`^${source}$`, "isu");
  } catch {
    fail(`${pattern} is neither a file nor a valid pattern. Check what is between its brackets.`);
  }
}

/** What a wildcard can match in a folder. Earlier output is not input. */
function entriesOf(folder: string): Dirent[] {
  try {
    const packed = ownFiles(folder);
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !isLitter(name) && !packed?.has(name));
  } catch {
    // As in a shell, nothing matches within a file or a closed folder.
    return [];
  }
}

/** A folder and all the folders within it. Links are not followed, so a loop cannot arise. */
function foldersFrom(folder: string): string[] {
  const names = entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  return [folder, ...sortNames(names).flatMap((name) => foldersFrom(join(folder, name)))];
}

/** What one part of a pattern stands for within a folder. A real name, such as "take [2]", stands for itself. */
function matchPart(folder: string, part: string): string[] {
  if (existsSync(join(folder, part))) return [join(folder, part)];
  if (part === "**") return foldersFrom(folder);
  if (!wildcard.test(part)) return [];
  const pattern = toRegExp(part);
  const names = entriesOf(folder).map(({ name }) => name);
  return sortNames(names.filter((name) => pattern.test(name.normalize()))).map((name) => join(folder, name));
}

/** The paths that an input stands for: itself, unless it is a pattern with `*`, `?`, `[…]`, `{a,b}` or `**`. */
export function expandWildcards(input: string): string[] {
  if (!wildcard.test(input) || existsSync(input)) return [input];
  const { root } = parse(input);
  const parts = input.slice(root.length).split(/[\\/]+/);
  // A folder brings the folders within it along, so a final `**` would name those twice.
  if (parts.at(-1) === "**") parts[parts.length - 1] = "*";
  let paths = [root || "."];
  for (const part of parts) paths = paths.flatMap((folder) => matchPart(folder, part));
  if (!paths.length)
    fail(`cannot read ${input}: there is no such file or folder, and nothing matches it as a pattern.`);
  return [...new Set(paths)];
}
