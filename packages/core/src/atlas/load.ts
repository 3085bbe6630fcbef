import type { Atlas } from "./model.js";
import type { AtlasData, LoadAtlasOptions } from "./options.js";
import { readReel } from "./reel.js";

export async function loadAtlas(data: AtlasData, url: string, _options: LoadAtlasOptions = {}): Promise<Atlas> {
  const text = data instanceof ArrayBuffer || ArrayBuffer.isView(data) ? new TextDecoder().decode(data) : data;
  return readReel(typeof text === "string" ? JSON.parse(text) : text, url);
}
