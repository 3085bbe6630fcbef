import type { VFile } from "vfile";
import { createReport, messageOf, type Located } from "./report.js";

interface ParseError extends Error {
  line?: number;
  column?: number;
}

function locate({ line, column = 1, message }: ParseError): Located {
  if (line !== undefined) return { position: { start: { line, column } } };
  // The error for an element that is never closed has its place only in its words, as in (5:1-5:6).
  const place = /\((\d+):(\d+)-/.exec(message);
  return place ? { position: { start: { line: Number(place[1]), column: Number(place[2]) } } } : {};
}

/** MDX's own errors name no file, and not every bundler prints their line. This reports them as the plugin's are. */
export function reportSyntaxErrors<Tree>(file: VFile, parse: () => Tree): Tree {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const cause = error.cause === undefined ? "" : `: ${messageOf(error.cause)}`;
    return createReport(file).fail(error.message + cause, locate(error));
  }
}
