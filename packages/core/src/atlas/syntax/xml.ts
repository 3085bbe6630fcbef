import { maxDepth } from "../limits.js";
import { excerpt, refuse } from "../refuse.js";

export type Attributes = Record<string, string | undefined>;

const entities: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescape(text: string): string {
  return text.replace(/&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/g, (whole, hex, decimal, name) => {
    const code = hex ? parseInt(hex, 16) : +decimal;
    return entities[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

const skipped = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  // A declaration ends at the next one within a DOCTYPE too, so custom entities are passed over and never expanded.
  ["<!", ">"],
] as const;

/**
 * Calls back for each element, in order, with its name less any namespace prefix. Atlases keep everything in
 * attributes, so text is ignored. `DOMParser` would not do: servers lack it, and it rejects free-tex-packer's files.
 */
export function scanXml(text: string, url: string, visit: (name: string, attributes: Attributes) => void): void {
  const opening = /<(\/?)([^\s<>/]+)/y;
  const attribute = /\s*([^\s<>/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const ending = /\s*(\/?)>/y;
  const open: string[] = [];
  let at = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const cutShort = (): never => refuse(url, "its XML is cut short. Export it again.");
  const broken = (): never => {
    if (!text.includes(">", at)) cutShort();
    const line = text.slice(0, at).split(/\r\n?|\n/).length;
    refuse(url, `its XML is broken on line ${line}, at "${excerpt(text.slice(at, at + 31), 30)}". Export it again.`);
  };

  while ((at = text.indexOf("<", at)) >= 0) {
    const skip = skipped.find(([start]) => text.startsWith(start, at));
    if (skip) {
      at = text.indexOf(skip[1], at + skip[0].length);
      if (at < 0) cutShort();
      continue;
    }
    const [, closes, name] = take(opening) ?? broken();
    const attributes: Attributes = {};
    for (let match; (match = take(attribute));) attributes[match[1]!] = unescape(match[2] ?? match[3]!);
    const [, empty] = take(ending) ?? broken();
    if (closes) {
      if (open.pop() !== name) broken();
      continue;
    }
    if (!empty && open.push(name!) > maxDepth) refuse(url, `it is nested more than ${maxDepth} levels deep.`);
    visit(name!.slice(name!.indexOf(":") + 1), attributes);
  }
  if (open.length) cutShort();
}
