// Other programs' formats that are often given, so that a message can name them. Those that are neither JSON nor XML
// are in syntax/sniff.ts.
import { fieldsOf, listOf, type JsonObject } from "../syntax/json.js";

/** A list of rectangles as lists of numbers, or the size of a grid's cells. */
function hasCreateJsFrames({ frames }: JsonObject): boolean {
  return Array.isArray(listOf(frames)[0]) || typeof fieldsOf(frames).width === "number";
}

const jsonFormats: { format: string; matches(json: JsonObject): unknown }[] = [
  { format: "a CreateJS (EaselJS) sprite sheet", matches: hasCreateJsFrames },
  { format: "a Spine skeleton", matches: (json) => json.skeleton ?? json.bones },
  { format: "a DragonBones file", matches: (json) => json.armature ?? json.SubTexture },
  { format: "a Lottie animation", matches: (json) => json.layers && json.fr },
  { format: "a Tiled map or tileset", matches: (json) => json.tiledversion },
];

export function formatOfJson(json: JsonObject): string | undefined {
  return jsonFormats.find(({ matches }) => matches(json))?.format;
}

const xmlFormats = new Map([
  ["plist", "a Cocos2d property list"],
  ["spriter_data", "a Spriter project"],
  ["tileset", "a Tiled tileset"],
]);

export function formatOfXmlRoot(name: string): string | undefined {
  return xmlFormats.get(name);
}
