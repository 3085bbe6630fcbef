import { openFile } from "../file.js";
import type { AtlasData } from "../options.js";
import { syntaxOf } from "../syntax/sniff.js";
import { requireField } from "./fields.js";

/** Parses a file that should be a `reel.json`, with the checks and messages of `loadAtlas` and without its formats. */
export async function parseReel(data: AtlasData, url: string): Promise<unknown> {
  const file = await openFile(data, url);
  requireField(syntaxOf(file) === "json", "format", url);
  return file.json;
}
