import { maxDepth } from "../limits.js";
import { excerpt, refuse } from "../refuse.js";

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

/** Where the string that opens at `start` ends: just past its closing quote. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Calls back for each string and each of `{}[],`, with the depth that it lies at. Gives the depth at the end. */
export function scanJson(
  text: string,
  visit: (char: string, start: number, end: number, depth: number) => void,
): number {
  let depth = 0;
  let at = 0;
  while (at < text.length) {
    const char = text.charAt(at);
    const end = char === '"' ? endOfString(text, at) : at + 1;
    const opens = char === "{" || char === "[";
    const closes = char === "}" || char === "]";
    if (closes) depth--;
    if (opens || closes || char === '"' || char === ",") visit(char, at, end, depth);
    if (opens) depth++;
    at = end;
  }
  return depth;
}

/** Objects and lists in a file. It bounds the time and memory that parsing takes. */
const maxContainers = 1_000_000;

export function parseJson(text: string, url: string): unknown {
  let containers = 0;
  const unclosed = scanJson(text, (char, _start, _end, depth) => {
    if (depth > maxDepth) refuse(url, `it is nested more than ${maxDepth} levels deep.`);
    if (char === "{" || char === "[") containers++;
    if (containers > maxContainers) {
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
