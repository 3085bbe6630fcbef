// The worker that decodes video. scripts/workers.mjs turns it into the text in decoder.worker.generated.ts.
import { createDecodingSide } from "./decoding-side.js";
import type { ToDecoder } from "./messages.js";

const side = createDecodingSide((message) => {
  self.postMessage(message, { transfer: message.type === "frame" ? [message.bitmap] : [] });
});

self.addEventListener("message", ({ data }: MessageEvent<ToDecoder>) => side.receive(data));
