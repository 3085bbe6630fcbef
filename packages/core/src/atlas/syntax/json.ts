import { maxDepth } from "../limits.js";
import { excerpt, limitFrames, refuse } from "../refuse.js";

export type JsonObject = Record<string, unknown>;

/** The value if it is an object or a list, else an empty object, so that a missing branch reads as missing fields. */
export function fieldsOf(value: unknown): JsonObject {
  return typeof value === "object" && value ? (value as JsonObject) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Exporters write numbers as strings too. Gives `undefined` for a missing value, and NaN for a wrong one. */
export function numberOf(value: unknown): number | undefined {
  if (value === undefined || value === null || value === "") return undefined;
  // Adding 0 turns the "-0" of free-tex-packer into 0.
  return typeof value === "string" || typeof value === "number" ? Number(value) + 0 : NaN;
}

export function flagOf(value: unknown): boolean {
  return value === true || value === 1 || (typeof value === "string" && /^\s*(true|1)\s*$/i.test(value));
}

/** Calls back for each string and each of `{}[],`, with the depth that it lies at. Gives the depth at the end. */
function scan(text: string, visit: (char: string, start: number, end: number, depth: number) => void): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    const start = at;
    if (char === '"') while (++at < text.length && text[at] !== '"') at += +(text[at] === "\\");
    else if (char === "}" || char === "]") depth--;
    else if (char !== "{" && char !== "[" && char !== ",") continue;
    visit(char, start, at + 1, depth);
    if (char === "{" || char === "[") depth++;
  }
  return depth;
}

/** Objects and lists in a file. It bounds the time and memory that parsing takes. */
const maxContainers = 1_000_000;

export function parseJson(text: string, url: string): unknown {
  let containers = 0;
  const unclosed = scan(text, (char, _start, _end, depth) => {
    if (depth > maxDepth) refuse(url, `it is nested more than ${maxDepth} levels deep.`);
    if ((char === "{" || char === "[") && ++containers > maxContainers) {
      refuse(url, `it has more than ${maxContainers} objects and lists. Split it into several atlases.`);
    }
  });
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = unclosed > 0 ? "its JSON is cut short" : "it is not valid JSON";
    refuse(url, `${cause} (${excerpt((error as Error).message, 160)}). Export it again.`);
  }
}

/**
 * The entries of the top-level `frames` object of valid JSON, as written. `JSON.parse` moves integer-like keys to the
 * front and drops repeated keys, and Aseprite's tags count frames by their place in the file.
 */
export function frameEntries(text: string, url: string): [string, unknown][] {
  let entries: [string, unknown][] = [];
  let inside = false;
  let previous = "";
  let key: { name: string; end: number } | undefined;
  scan(text, (char, start, end, depth) => {
    const isKey = char === '"' && (previous === "{" || previous === ",");
    previous = char;
    if (isKey && depth === 1) {
      inside = JSON.parse(text.slice(start, end)) === "frames";
      if (inside) entries = [];
    } else if (inside && isKey && depth === 2) {
      key = { name: JSON.parse(text.slice(start, end)), end };
    } else if (key && (char === "," ? depth === 2 : depth === 1)) {
      limitFrames(entries.push([key.name, JSON.parse(text.slice(text.indexOf(":", key.end) + 1, start))]), url);
      key = undefined;
    }
  });
  return entries;
}
