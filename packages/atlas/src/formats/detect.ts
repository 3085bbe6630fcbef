import type { OpenFile } from "../file.js";
import type { LoadAtlasOptions } from "../options.js";
import { excerpt, refuse, refuseFormat } from "../refuse.js";
import { fieldsOf, type JsonObject } from "../syntax/json.js";
import { syntaxOf } from "../syntax/sniff.js";
import { readAnimate } from "./animate.js";
import { isFromAseprite } from "./aseprite/place.js";
import { readAseprite } from "./aseprite/read.js";
import { readFlicker } from "./flicker.js";
import { readForeign } from "./foreign.js";
import type { Page } from "./page.js";
import { readStarling } from "./starling.js";
import { readPhaser, readTexturePacker } from "./texture-packer.js";
import { formatOfJson } from "./unsupported.js";

function isAseprite(meta: JsonObject, firstFrame: JsonObject): boolean {
  if (meta.frameTags || meta.slices || isFromAseprite(meta)) return true;
  // Only a timeline has durations, so they mark an Aseprite file whose `meta` was cut down.
  return !meta.app && "duration" in firstFrame;
}

/** Reads a file with the reader that its contents call for. Its name plays no part. Gives "reel" for our own format. */
export function readDetected(file: OpenFile, options: LoadAtlasOptions): Page | "reel" {
  const { url } = file;
  if (syntaxOf(file) === "xml") return readStarling(file);

  const json = fieldsOf(file.json);
  if (json.format === "scrollreel") return "reel";
  if (options.fields) return readForeign(file, options.fields);
  if (json.ATLAS) return readAnimate(file);
  if (Array.isArray(json.textures)) return readPhaser(file);
  if (json.AN ?? json.ANIMATION) {
    refuse(url, "it is the Animation.json of an Animate texture atlas. Export a sprite sheet from Animate instead.");
  }
  const first = fieldsOf(Object.values(fieldsOf(json.frames))[0]);
  if (!first.frame) {
    const format = formatOfJson(json);
    if (format) refuseFormat(url, format);
    if ("src" in first) return readFlicker(file, options);
    // A reel whose `format` is wrong. Its reader says so.
    if (json.layout && json.version) return "reel";
    const hasForeignFrames = !json.meta && Object.keys(first).length > 0;
    if (hasForeignFrames || typeof json.frames !== "object" || !json.frames) {
      const keys = excerpt(Object.keys(json).slice(0, 6).join(", ")) || "none";
      refuse(url, `it is JSON, but not of a known atlas format (its keys: ${keys}). Use the fields or parser option.`);
    }
  }
  return isAseprite(fieldsOf(json.meta), first) ? readAseprite(file) : readTexturePacker(file);
}
