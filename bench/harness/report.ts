import { cpus } from "node:os";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1]! + sorted[(sorted.length - 1) >> 1]!) / 2;
}

/** The first row is the header. */
export function markdownTable([header, ...rows]: readonly (readonly string[])[]): string {
  return [header!, header!.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function hardware(): string {
  return `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
}
