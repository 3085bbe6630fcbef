import { fail } from "@scrollreel/core/internal";
import type { Atlas } from "../model.js";
import { fieldsOf } from "../syntax/json.js";
import { requireField } from "./fields.js";
import type { Reel, VideoReel } from "./format.js";
import { readImageReel } from "./images.js";
import { readVideoReel, type PackedVideo } from "./video.js";

/** Tells where a reel keeps its frames. It throws for any other file, and for a reel from a later release. */
function mediumOf(json: unknown, url: string): "images" | "video" {
  const { format, version, layout } = fieldsOf(json);
  requireField(format === "scrollreel", "format", url);
  if (version === 2 && layout === "video") return "video";
  if (typeof version === "number" && version > 1) {
    fail(`${url} is reel version ${version}, of a kind that this reader does not know. Update scrollreel.`);
  }
  requireField(version === 1 && layout !== "video", "version", url);
  return "images";
}

/**
 * Reads a parsed `reel.json` of the sheet or sequence layout. `url` is the file's own address: images are found from
 * it, and errors name it.
 */
export function readReel(json: unknown, url: string): Atlas {
  if (mediumOf(json, url) === "video") {
    fail(
      `${url} is a video reel, which only VideoSequence from "scrollreel/video" can show. ` +
        "Use that, or pack it again with --layout sequence or --layout sheet.",
    );
  }
  return readImageReel(json as Reel, url);
}

/** Reads a parsed `reel.json` of the video layout. */
export function readPackedVideo(json: unknown, url: string): PackedVideo {
  if (mediumOf(json, url) === "images") {
    fail(`${url} is a reel of images. Show it with ImageSequence or Sprite, or pack it again with --layout video.`);
  }
  return readVideoReel(json as VideoReel, url);
}
