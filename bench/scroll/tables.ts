import { markdownTable, ratioVerdict } from "../harness/report.js";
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
    ...sizes.map((size): Column => [`Mount, ${label(size)}`, `mount ${label(size)}`, (ms) => ms.toFixed(0)]),
    ["Added gzip, first load, kB", "first load", (kB) => kB.toFixed(1)],
    ["On demand, kB", "on demand", (kB) => kB.toFixed(1)],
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

export function idleTable(results: Results): string {
  const row = (title: string, name: Name): string[] => [
    title,
    cell(results, name, "idle frame", (ms) => ms.toFixed(2)),
    cell(results, name, "idle script", (ms) => ms.toFixed(2)),
    cell(results, name, "idle mount", (ms) => ms.toFixed(0)),
  ];
  return markdownTable([
    [`${(usual.pages * usual.cards).toLocaleString("en")} cards out of sight`, "Per frame", "Of that, script", "Mount"],
    row("Plain elements", "none"),
    row("Animators that wait to `play`", "default"),
  ]);
}

/** The columns of the table of targets. */
const JUDGED = ["default", "inline", "no-script"] as const;
type Judged = (typeof JUDGED)[number];

interface Target {
  title: string;
  key: string;
  /** The figure that divides it: by default the contender's own, and under the same key. */
  against: { peers?: Record<Judged, Name>; key?: string };
  /** The highest ratio that meets it. One without is only reported. */
  limits: Partial<Record<Judged, number>>;
}

const targets: Target[] = [
  {
    title: "A frame, against react-scroll-motion",
    key: "frame 20×50",
    against: { peers: { default: "rsm", inline: "rsm-inline", "no-script": "rsm" } },
    limits: { default: 0.94, inline: 0.65, "no-script": 0.6 },
  },
  {
    title: "Mount, against GSAP ScrollTrigger",
    key: "mount 20×50",
    against: { peers: { default: "gsap", inline: "gsap-inline", "no-script": "gsap" } },
    limits: { default: 0.7, inline: 0.7, "no-script": 0.45 },
  },
  {
    title: "A frame at 200 pages, against 20",
    key: "frame 200×50",
    against: { key: "frame 20×50" },
    limits: { default: 1.3 },
  },
];

export function targetTable(results: Results): string {
  function verdict({ key, against, limits }: Target, name: Judged): string {
    const reference = results.get(against.peers?.[name] ?? name, against.key ?? key);
    return ratioVerdict(results.get(name, key) / reference, limits[name]);
  }
  return markdownTable([
    [`Main-thread time, ${label(usual)}`, ...JUDGED.map((name) => contenders[name].title)],
    ...targets.map((target) => [target.title, ...JUDGED.map((name) => verdict(target, name))]),
  ]);
}
