import { createCache, type Cache } from "../../assets/cache.js";
import { startWorker } from "../start-worker.js";
import { decodeImage, type DecodedImage, type DecodeImage } from "./decode-image.js";
import { script } from "./decoder.worker.generated.js";
import type { ImageAnswer, ImageRequest } from "./decoder.worker.js";

/** Whatever fails in the worker is decoded on the page, which also gives the error if the file is at fault. */
function createWorkerDecoder(signal: AbortSignal): DecodeImage {
  const waiting = new Map<number, (image?: DecodedImage) => void>();
  let nextId = 0;
  let worker = startWorker<ImageAnswer>(script, {
    signal,
    onMessage: ({ id, image }) => waiting.get(id)?.(image),
    onRefused() {
      worker = undefined;
      for (const giveUp of waiting.values()) giveUp();
    },
  });

  return async (blob, cuts) => {
    if (!worker) return decodeImage(blob, cuts);
    const request: ImageRequest = { id: nextId, blob, cuts };
    nextId++;
    worker.postMessage(request);
    const image = await new Promise<DecodedImage | undefined>((resolve) => waiting.set(request.id, resolve));
    waiting.delete(request.id);
    return image ?? decodeImage(blob, cuts);
  };
}

const decoders: Cache<DecodeImage> = /* #__PURE__ */ createCache(async (_, signal) => createWorkerDecoder(signal));

/** Decodes in the page's one image worker, which ends once the signals of all its holders have aborted. */
export function holdWorkerDecoder(signal: AbortSignal): DecodeImage {
  const held = decoders("images", signal).catch(() => decodeImage);
  return async (blob, cuts) => {
    const decode = await held;
    return decode(blob, cuts);
  };
}
