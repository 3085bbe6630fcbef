import { startWorker } from "../../sequence/start-worker.js";
import { script } from "./decoder.worker.generated.js";
import { createDecodingSide } from "./decoding-side.js";
import type { FromDecoder, ToDecoder } from "./messages.js";

type Send = (message: ToDecoder) => void;
type Receive = (message: FromDecoder) => void;

function connectOnPage(signal: AbortSignal, receive: Receive): Send {
  const side = createDecodingSide(receive);
  signal.addEventListener("abort", side.close);
  return side.receive;
}

function connectInWorker(signal: AbortSignal, receive: Receive): Send {
  /** What a worker that is refused will not have read. Undefined once it has answered. */
  let unread: ToDecoder[] | undefined = [];
  let send: Send;
  const worker = startWorker<FromDecoder>(script, {
    signal,
    onMessage(message) {
      unread = undefined;
      receive(message);
    },
    onRefused() {
      if (!unread) return receive({ type: "done", error: "the worker crashed" });
      send = connectOnPage(signal, receive);
      for (const message of unread) send(message);
    },
  });
  if (!worker) return connectOnPage(signal, receive);
  send = (message) => {
    unread?.push(message);
    // Copies would pile up in the worker, which seldom collects its garbage. It only gets packets once it has answered.
    const transfer = message.type === "packets" ? message.packets.map(({ data }) => data) : [];
    worker.postMessage(message, { transfer });
  };
  return (message) => send(message);
}

/** Starts the decoding side, in a worker if that is wanted and allowed. It ends when `signal` aborts. */
export function connectDecoder(worker: boolean, signal: AbortSignal, receive: Receive): Send {
  return worker ? connectInWorker(signal, receive) : connectOnPage(signal, receive);
}
