import type { Size } from "../sequence/display-size.js";
import type { SourceHost } from "../sequence/frame-source.js";
import type { FrameIndex } from "./container/frame-index.js";
import { chooseReader, type Readers } from "./decode/choose-reader.js";
import { noMediabunny, unreadable, warnOfLongRun } from "./errors.js";
import { openRemoteFile, type RemoteFile } from "./file/remote-file.js";

/** A video whose frames can be decoded. */
export interface Playable {
  size: Size;
  index: FrameIndex;
  readers: Readers;
}

/** One video file, from its first request on. */
export interface OpenVideo {
  file: RemoteFile;
  /** Undefined until the first frames are listed, and again once the file has proved unusable. */
  playable(): Playable | undefined;
  /** Whether it has reported an error, which it does once. After a failed download, what had arrived still plays. */
  hasFailed(): boolean;
  /** Reports an error, and closes the file. */
  fail(error: unknown): void;
  close(): void;
}

function longestRun({ frames }: FrameIndex): number {
  return frames.reduce((most, { packet, keyPacket }) => Math.max(most, packet - keyPacket + 1), 0);
}

function isOurs(error: unknown): boolean {
  return error instanceof Error && error.message.startsWith("scrollreel:");
}

/** `expectedFrames` is the count that a reel gives for this file. */
export function openVideo(url: string, expectedFrames: number | undefined, host: SourceHost): OpenVideo {
  const life = new AbortController();
  const { signal } = life;
  const file = openRemoteFile(url, { signal, onChange: host.changed, onError: report });
  let playable: Playable | undefined;
  let failed = false;

  function close(): void {
    playable = undefined;
    life.abort();
  }

  function report(error: unknown): void {
    if (failed || signal.aborted) return;
    failed = true;
    host.report(error);
  }

  function fail(error: unknown): void {
    report(error);
    close();
    host.changed();
  }

  async function read(): Promise<void> {
    // Loaded here, so that a bundler makes it a file of its own, which arrives beside the video.
    const { readContainer } = await import("./container/read-container.js").catch((cause) => {
      throw noMediabunny(cause);
    });
    const container = await readContainer(file, signal);
    const readers = await chooseReader(file, container, host.worker, signal);
    function publish(index: FrameIndex): void {
      if (signal.aborted) return;
      playable = { size: container.size, index, readers };
      host.changed();
    }

    const index = await container.readIndex(publish);
    if (expectedFrames !== undefined && index.frames.length !== expectedFrames) {
      throw unreadable(
        url,
        `it has ${index.frames.length} frames, and its reel lists ${expectedFrames}. Pack it again.`,
      );
    }
    if (process.env.NODE_ENV !== "production") warnOfLongRun(url, longestRun(index));
    file.limitMemory();
    publish(index);
  }

  host.signal.addEventListener("abort", close, { signal });
  read().catch((error) => {
    fail(isOurs(error) ? error : unreadable(url, `it is damaged or cut off (${error}). Export it again.`, error));
  });
  return { file, playable: () => playable, hasFailed: () => failed, fail, close };
}
