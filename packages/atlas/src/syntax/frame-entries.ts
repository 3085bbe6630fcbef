import { limitFrames } from "../refuse.js";
import { scanJson } from "./json.js";

/** One frame of a data file, not yet read. */
export interface FrameEntry {
  name: unknown;
  value: unknown;
}

/**
 * The entries of the top-level `frames` object of valid JSON, as written. `JSON.parse` moves integer-like keys to the
 * front and drops repeated keys, and Aseprite's frames mean something by their place in the file.
 */
export function frameEntries(text: string, url: string): FrameEntry[] {
  let entries: FrameEntry[] = [];
  let inFrames = false;
  let previous = "";
  let open: { name: string; valueStart: number } | undefined;
  scanJson(text, (char, start, end, depth) => {
    const isKey = char === '"' && (previous === "{" || previous === ",");
    const endsValue = char === "," ? depth === 2 : depth === 1;
    previous = char;
    if (isKey && depth === 1) {
      inFrames = JSON.parse(text.slice(start, end)) === "frames";
      // Of two keys named "frames", the last counts, as it does for `JSON.parse`.
      if (inFrames) entries = [];
    } else if (inFrames && isKey && depth === 2) {
      open = { name: JSON.parse(text.slice(start, end)), valueStart: text.indexOf(":", end) + 1 };
    } else if (open && endsValue) {
      entries.push({ name: open.name, value: JSON.parse(text.slice(open.valueStart, start)) });
      limitFrames(entries.length, url);
      open = undefined;
    }
  });
  return entries;
}
