// What the two commonest imports add to a page's first load, with each bundler.
import { budgets, weighWithVite } from "../../scripts/size.mjs";
import { weighWithEsbuild } from "../harness/bundle.js";
import { markdownTable, verdict } from "../harness/report.js";

const bundlers = { Vite: weighWithVite, esbuild: weighWithEsbuild };

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

export async function bundleSizes(): Promise<string> {
  const rows: string[][] = [];
  for (const { names, target } of budgets) {
    if (target === undefined) continue;
    for (const [bundler, weigh] of Object.entries(bundlers)) {
      const { firstLoad, onDemand } = await weigh(names);
      rows.push([`\`${names}\``, bundler, verdict(firstLoad, target, kilobytes), kilobytes(onDemand)]);
    }
  }
  return markdownTable([["Import", "Bundler", "First load, gzipped", "On demand"], ...rows]);
}
