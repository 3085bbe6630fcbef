// What a change of slide costs, and how soon a key is answered, in a long deck, beside a short one. Usage: npm run bench -- deck
import { inBrowser } from "../harness/browser.js";
import { hardware, markdownTable, median } from "../harness/report.js";
import { servePage } from "../harness/site.js";

const COUNTS = [10, 500];
const ROUNDS = 5;
const CHANGES = 100;
const KEYS = 40;

interface Run {
  mount: number;
  change: number;
  mounted: number;
  key: number;
  slowestKey: number;
}

const site = await servePage({ entry: "bench/deck/page.tsx" });
try {
  await inBrowser(async ({ page, mainThreadMs, version }) => {
    async function measure(count: number): Promise<Run> {
      await page.goto(site.url);
      const start = await mainThreadMs();
      await page.evaluate((slides) => deckBench.mount(slides), count);
      const mount = (await mainThreadMs()) - start;
      const change = (): Promise<void> =>
        page.evaluate(([times, slides]) => deckBench.change(times, slides), [CHANGES, count] as const);
      await change();
      const warm = await mainThreadMs();
      await change();
      const cost = ((await mainThreadMs()) - warm) / CHANGES;
      const keys = await page.evaluate(([times, slides]) => deckBench.pressKeys(times, slides), [KEYS, count] as const);
      await page.evaluate((slides) => deckBench.change(5, slides), count);
      return {
        mount,
        change: cost,
        mounted: await page.evaluate(() => document.querySelectorAll("h2").length),
        key: median(keys),
        slowestKey: Math.max(...keys),
      };
    }

    const runs = COUNTS.map((): Run[] => []);
    // The sizes take turns, so that a busy moment falls on both.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, count] of COUNTS.entries()) runs[index]!.push(await measure(count));
    }
    const of = (index: number, key: keyof Run): number => median(runs[index]!.map((run) => run[key]));
    const rows = COUNTS.map((count, index) => [
      `${count}`,
      `${of(index, "mounted")}`,
      of(index, "mount").toFixed(0),
      of(index, "change").toFixed(2),
      `${(of(index, "change") / of(0, "change")).toFixed(2)}×`,
      of(index, "key").toFixed(1),
      of(index, "slowestKey").toFixed(1),
    ]);
    console.log(
      markdownTable([
        [
          "Slides",
          "Mounted",
          "First render, ms",
          "Slide change, ms",
          "Change, against 10",
          "Key to slide, ms",
          "Slowest key, ms",
        ],
        ...rows,
      ]),
    );
    console.log(
      `\nMain-thread processor time, median of ${ROUNDS} runs of ${CHANGES} changes. Keys are in real time, ${KEYS} a run. Chromium ${version}, ${hardware()}.`,
    );
  }, 300_000);
} finally {
  site.close();
}
