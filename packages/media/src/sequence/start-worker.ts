export interface WorkerHost<Message> {
  /** Ends the worker when it aborts. */
  signal: AbortSignal;
  onMessage(message: Message): void;
  /** Called if the worker turns out not to run. It has then been ended. */
  onRefused(): void;
}

/**
 * Runs a script in a worker. It is given as text, because a file would need bundler set-up.
 * A content security policy refuses that with an event in some browsers. Others throw, and the result is undefined.
 */
export function startWorker<Message>(script: string, host: WorkerHost<Message>): Worker | undefined {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  host.signal.addEventListener("abort", () => URL.revokeObjectURL(url));
  try {
    const worker = new Worker(url);
    const end = (): void => worker.terminate();
    host.signal.addEventListener("abort", end);
    worker.addEventListener("message", ({ data }: MessageEvent<Message>) => host.onMessage(data));
    worker.addEventListener("error", () => {
      host.signal.removeEventListener("abort", end);
      end();
      host.onRefused();
    });
    return worker;
  } catch {
    return undefined;
  }
}
