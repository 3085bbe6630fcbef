import { readReel } from "#core/atlas/reel.js";
import { fail } from "#core/errors.js";
import { holdBlob } from "../assets/cache.js";
export const absolute = (url) => new URL(url, document.baseURI).href;
export function listFootage(urls) {
  const pictures = new Map(urls.map((url) => [url, { sheet: { url } }]));
  return { frames: urls.map((url) => pictures.get(url)), clips: [] };
}
export async function loadFootage(src, signal) {
  if (typeof src === "string") {
    const url = absolute(src);
    // The slice is all that is read of, say, a video given by mistake.
    const json = await new Response((await holdBlob(url, signal)).slice(0, 32e6))
      .json()
      .catch(() => fail(`${url} is not a valid reel.json of up to 32 MB. Pack it with scrollreel-pack.`));
    src = readReel(json, url);
  }
  const sheets = src.sheets.map((sheet) => ({ ...sheet }));
  const frames = src.frames.map((frame) => {
    const sheet = sheets[frame.sheet];
    // Stored widths differ from the frame's, so its rectangle would not fit them.
    const cell = sheet.variants ? undefined : frame;
    return { sheet, cell, size: [frame.sourceWidth, frame.sourceHeight], duration: frame.duration };
  });
  return { ...src, frames };
}
