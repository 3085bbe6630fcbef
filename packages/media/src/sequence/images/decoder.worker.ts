// The worker that decodes images. scripts/workers.mjs turns it into the text in decoder.worker.generated.ts.
import { decodeImage, type Cut, type DecodedImage } from "./decode-image.js";

export interface ImageRequest {
  id: number;
  blob: Blob;
  cuts: Cut[];
}

export interface ImageAnswer {
  id: number;
  /** Absent if decoding failed. */
  image?: DecodedImage;
}

function answer(message: ImageAnswer): void {
  self.postMessage(message, { transfer: message.image?.bitmaps ?? [] });
}

self.addEventListener("message", async ({ data: { id, blob, cuts } }: MessageEvent<ImageRequest>) => {
  try {
    answer({ id, image: await decodeImage(blob, cuts) });
  } catch {
    answer({ id });
  }
});
