import { parseReel } from "@scrollreel/atlas/internal";
import { holdUnlessFailed } from "./cache.js";
import { absoluteUrl } from "./image.js";
import { finalUrl, holdResponse } from "./response.js";

/**
 * Fetches a `reel.json` and hands it to a reader: `readReel` for images, or `readPackedVideo`. The file is shared
 * until `signal` aborts, and after a failure it is fetched afresh.
 */
export function loadReel<Contents>(
  src: string,
  signal: AbortSignal,
  read: (json: unknown, url: string) => Contents,
): Promise<Contents> {
  const asked = absoluteUrl(src);
  return holdUnlessFailed(signal, async (held) => {
    const response = await holdResponse(asked, held);
    const url = finalUrl(response, asked);
    return read(await parseReel(response, url), url);
  });
}
