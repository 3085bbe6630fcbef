import { markdownTable } from "../harness/report.js";
import { contenders, type Name } from "./contenders.js";
import { label, type Results } from "./results.js";
import type { Size } from "./stage.js";

/** The size at which most targets are set. */
export const usual: Size = { pages: 20, cards: 50 };

/** Styles that stand still show one opacity for each page that scrolls past. Moving ones show dozens. */
const STILL_OPACITIES = 5;

function cell(results: Results, name: Name, key: string, spell: (figure: number) => string): string {
  const figure = results.get(name, key);
  return results.failure(name, key) ?? (Number.isNaN(figure) ? "" : spell(figure));
}

/** The sizes that get more than a time per frame. */
export const detailed = (sizes: Size[]): Size[] => (sizes.map(label).includes(label(usual)) ? [usual] : sizes);

export function scrollTable(results: Results, names: Name[], sizes: Size[]): string {
  type Column = [title: string, key: string, spell: (figure: number) => string];
  const columns: Column[] = [
    ...sizes.map(label).map((size): Column => [`Per frame, ${size}`, `frame ${size}`, (ms) => ms.toFixed(2)]),
    ...detailed(sizes).map((size): Column => [`Mount, ${label(size)}`, `mount ${label(size)}`, (ms) => ms.toFixed(0)]),
    ["Added gzip, kB", "gzip", (kB) => kB.toFixed(1)],
    ["Moves while blocked (opacities seen)", "blocked", (seen) => `${seen > STILL_OPACITIES ? "yes" : "no"} (${seen})`],
  ];
  return markdownTable([
    ["Contender", ...columns.map(([title]) => title)],
    ...names.map((name) => [
      contenders[name].title,
      ...columns.map(([, key, spell]) => cell(results, name, key, spell)),
    ]),
  ]);
}

export function partsTable(results: Results, names: Name[], size: Size): string {
  return markdownTable([
    [`Per frame, ${label(size)}`, "Script", "Style recalculation", "Paint, layers and the rest", "Frames drawn"],
    ...names.map((name) => {
      const figure = (key: string): number => results.get(name, `${key} ${label(size)}`);
      const parts = [figure("script"), figure("style"), figure("frame") - figure("script") - figure("style")];
      return [
        contenders[name].title,
        ...parts.map((ms) => (Number.isNaN(ms) ? "" : ms.toFixed(2))),
        // A gesture has 126 frames at 60 Hz. With far fewer, the machine was busy or the contender dropped them.
        cell(results, name, `frames ${label(size)}`, (count) => `${count}`),
      ];
    }),
  ]);
}

export function mountTable(results: Results, name: Name, counts: number[]): string {
  return markdownTable([
    [`Animators (${contenders[name].title})`, "Mount", "For each 1,000"],
    ...counts.map((count) => [
      count.toLocaleString("en"),
      ...[1, 1000 / count].map((share) => cell(results, name, `mount ${count}`, (ms) => (ms * share).toFixed(0))),
    ]),
  ]);
}

export function targetTable(results: Results): string {
  const libraries = (Object.keys(contenders) as Name[]).filter((name) => contenders[name].kind === "library");
  function row(title: string, [name, key]: [Name, string], limit: number, rivals: Name[], theirKey = key): string[] {
    const [best] = rivals
      .filter((rival) => results.get(rival, theirKey) > 0)
      .sort((a, b) => results.get(a, theirKey) - results.get(b, theirKey));
    const ratio = best ? results.get(name, key) / results.get(best, theirKey) : NaN;
    if (Number.isNaN(ratio)) return [title, "", "", `at most ${limit}×`, "not measured"];
    const against = contenders[best!].title + (theirKey === key ? "" : ` at ${label(usual)}`);
    return [title, against, `${ratio.toFixed(2)}×`, `at most ${limit}×`, ratio <= limit ? "met" : "missed"];
  }
  return markdownTable([
    ["Measure", "Against", "Ratio", "Target", "Result"],
    row("Per frame, 20×50, default driver", ["default", "frame 20×50"], 0.6, libraries),
    row("Per frame, 20×50, script driver", ["script", "frame 20×50"], 0.5, libraries),
    row("Per frame, 10×10", ["default", "frame 10×10"], 1, libraries),
    row("Per frame, 200×50", ["default", "frame 200×50"], 1.2, ["default"], "frame 20×50"),
    row("Mount, 20×50", ["default", "mount 20×50"], 0.7, ["gsap"]),
  ]);
}
