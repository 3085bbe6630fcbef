export type CodeTokenKind =
  | "comment"
  | "keyword"
  | "string"
  | "constant"
  | "function"
  | "type"
  | "tag"
  | "attribute"
  | "inserted"
  | "deleted";

/** A run of text. A bare string has the colour of plain text. */
export type CodeToken = string | { text: string; kind: CodeTokenKind };

/** One line of code, without its line ending. */
export type CodeLine = readonly CodeToken[];

export function splitLines(code: string): string[] {
  return code.split(/\r\n|\r|\n/);
}

export function plainLines(code: string): CodeLine[] {
  return splitLines(code).map((text) => [text]);
}

/** Drops the blank first and last lines and the shared indentation, which a template literal gets from the JSX around it. */
export function trimCode(code: string): string {
  const all = splitLines(code.trimEnd());
  const lines = all.slice(all.findIndex(hasText));
  const indentation = lines.filter(hasText).reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indentation)).join("\n");
}

function hasText(line: string): boolean {
  return line.trim() !== "";
}
