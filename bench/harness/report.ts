import { cpus } from "node:os";

/** NaN if there are no values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const below = sorted[Math.floor(middle)];
  const above = sorted[Math.ceil(middle)];
  return below === undefined || above === undefined ? NaN : (below + above) / 2;
}

/** The first row is the header. */
export function markdownTable([header = [], ...rows]: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A figure beside the highest that meets its target. One without a target is only reported. */
export function verdict(figure: number, limit: number | undefined, spell: (figure: number) => string): string {
  if (Number.isNaN(figure)) return "not measured";
  if (limit === undefined) return spell(figure);
  const outcome = figure <= limit ? "met" : "missed";
  return `${spell(figure)}, ${outcome} (at most ${spell(limit)})`;
}

export function ratioVerdict(ratio: number, limit?: number): string {
  return verdict(ratio, limit, (figure) => `${figure.toFixed(2)}×`);
}

export function hardware(): string {
  return `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
}
