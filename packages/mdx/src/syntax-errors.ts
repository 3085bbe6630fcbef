import type { Processor } from "unified";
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
export function locateSyntaxErrors(processor: Processor): void {
  const parse = processor.parser;
  if (!parse) return;
  processor.parser = (text, file) => {
    try {
      return parse(text, file);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const cause = error.cause === undefined ? "" : `: ${messageOf(error.cause)}`;
      return createReport(file).fail(error.message + cause, locate(error));
    }
  };
}
