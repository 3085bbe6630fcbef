import type { PackProgress } from "../options.js";

export interface Terminal {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Reporter {
  progress(progress: PackProgress): void;
  /** Prints a line of its own, clear of the bar. */
  line(text: string): void;
  clear(): void;
}

/** File names can hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\ufffd");
}

/** Draws a bar on a terminal. Anywhere else it prints a plain line for each tenth of the work. */
export function createReporter(stream: Terminal, term = process.env.TERM): Reporter {
  const interactive = stream.isTTY && term !== "dumb";
  let drawn = false;
  let printed: { step: string; tenth: number } | undefined;
  const clear = (): void => {
    if (drawn) stream.write("\r\x1b[K");
    drawn = false;
  };
  return {
    clear,
    line(text) {
      clear();
      stream.write(`${printable(text)}\n`);
    },
    progress({ step, done, total }) {
      const label = `${step === "frames" ? "Frames" : "Sheets"} ${done}/${total}`;
      if (interactive) {
        const room = Math.max(0, Math.min(40, (stream.columns || 80) - 24));
        stream.write(`\r${"█".repeat(Math.round((room * done) / total)).padEnd(room, "░")} ${label}\x1b[K`);
        drawn = true;
      } else {
        const tenth = Math.floor((done * 10) / total);
        if (done && (tenth !== printed?.tenth || step !== printed.step)) stream.write(`${label}\n`);
        printed = { step, tenth };
      }
    },
  };
}
