import type { VFile } from "vfile";

/** Where in the file something was written. A node that another plugin made has no position. */
export interface Located {
  position?: { start: { line: number; column: number } };
}

/** Tells the author of mistakes, each with its file and line. */
export interface Report {
  /** Stops the build. */
  fail(mistake: string, at: Located): never;
  /** For a mistake that leaves the deck usable. */
  warn(mistake: string, at: Located): void;
  /** Runs one of the deck's own checks, and reports what it throws. */
  check<Result>(run: () => Result, at: Located): Result;
}

const PREFIX = "scrollreel: ";

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(PREFIX, "");
}

export function createReport(file: VFile): Report {
  // The place is part of the text, since some bundlers print nothing else of an error.
  function describe(mistake: string, { position }: Located): string {
    const line = position ? `:${position.start.line}` : "";
    return `${PREFIX}${file.path ?? "MDX"}${line}: ${mistake}`;
  }

  function fail(mistake: string, at: Located): never {
    return file.fail(describe(mistake, at), { place: at.position?.start, source: "scrollreel" });
  }

  return {
    fail,
    warn(mistake, at) {
      const { reason } = file.message(describe(mistake, at), { place: at.position?.start, source: "scrollreel" });
      // The MDX loaders do not show a file's messages.
      console.warn(reason);
    },
    check(run, at) {
      try {
        return run();
      } catch (error) {
        return fail(messageOf(error), at);
      }
    },
  };
}
