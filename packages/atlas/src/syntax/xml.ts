import { maxDepth } from "../limits.js";
import { excerpt, refuse } from "../refuse.js";

export type Attributes = Record<string, string | undefined>;

const entities: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescape(text: string): string {
  return text.replace(/&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/g, (whole, hex, decimal, name) => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return entities[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

/** Markup that holds no elements. */
const skipped = [
  { start: "<!--", end: "-->" },
  { start: "<![CDATA[", end: "]]>" },
  { start: "<?", end: "?>" },
  // A declaration ends at the next one within a DOCTYPE too, so custom entities are passed over and never expanded.
  { start: "<!", end: ">" },
];

/** A place in a file's text. */
interface Cursor {
  readonly text: string;
  readonly url: string;
  at: number;
}

interface Tag {
  name: string;
  attributes: Attributes;
  kind: "opening" | "closing" | "empty";
}

const tagStart = /<(\/?)([^\s<>/]+)/y;
const attribute = /\s*([^\s<>/=]+)\s*=\s*("[^"]*"|'[^']*')/y;
const tagEnd = /\s*(\/?)>/y;

/** Matches a sticky pattern at the cursor, and moves past the match. */
function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}

function cutShort({ url }: Cursor): never {
  refuse(url, "its XML is cut short. Export it again.");
}

function broken(cursor: Cursor): never {
  const { text, url, at } = cursor;
  if (!text.includes(">", at)) cutShort(cursor);
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  refuse(url, `its XML is broken on line ${line}, at "${excerpt(text.slice(at, at + 31), 30)}". Export it again.`);
}

/** Moves to the next tag, and tells whether there is one. */
function seekTag(cursor: Cursor): boolean {
  const { text } = cursor;
  for (;;) {
    cursor.at = text.indexOf("<", cursor.at);
    if (cursor.at < 0) return false;
    const skip = skipped.find(({ start }) => text.startsWith(start, cursor.at));
    if (!skip) return true;
    cursor.at = text.indexOf(skip.end, cursor.at + skip.start.length);
    if (cursor.at < 0) cutShort(cursor);
  }
}

function readTag(cursor: Cursor): Tag {
  const [, closingSlash, name = ""] = take(cursor, tagStart) ?? broken(cursor);
  const attributes: Attributes = {};
  for (let match = take(cursor, attribute); match; match = take(cursor, attribute)) {
    const [, key = "", quoted = ""] = match;
    attributes[key] = unescape(quoted.slice(1, -1));
  }
  const [, emptySlash] = take(cursor, tagEnd) ?? broken(cursor);
  if (closingSlash) return { name, attributes, kind: "closing" };
  return { name, attributes, kind: emptySlash ? "empty" : "opening" };
}

/**
 * Calls back for each element, in order, with its name less any namespace prefix. Atlases keep everything in
 * attributes, so text is ignored. `DOMParser` would not do: servers lack it, and it rejects free-tex-packer's files.
 */
export function scanXml(text: string, url: string, visit: (name: string, attributes: Attributes) => void): void {
  const cursor: Cursor = { text, url, at: 0 };
  const open: string[] = [];
  while (seekTag(cursor)) {
    const { name, attributes, kind } = readTag(cursor);
    if (kind === "closing") {
      const opened = open.pop();
      if (opened !== name) broken(cursor);
      continue;
    }
    if (kind === "opening") open.push(name);
    if (open.length > maxDepth) refuse(url, `it is nested more than ${maxDepth} levels deep.`);
    visit(name.slice(name.indexOf(":") + 1), attributes);
  }
  if (open.length) cutShort(cursor);
}
