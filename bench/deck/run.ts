// What a change of slide costs in a long deck, beside a short one. Usage: npm run bench -- deck
import { serve } from "../../tests/harness/server.js";
import { inBrowser } from "../harness/browser.js";
import { hardware, markdownTable, median } from "../harness/report.js";

const COUNTS = [10, 500];
const ROUNDS = 5;
const CHANGES = 100;

const site = await serve({ entry: "bench/deck/page.tsx", mode: "production" });
try {
  await inBrowser(async ({ page, mainThreadMs, version }) => {
    async function measure(count: number): Promise<{ mount: number; change: number; mounted: number }> {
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
      await page.evaluate((slides) => deckBench.change(5, slides), count);
      return { mount, change: cost, mounted: await page.locator("h2").count() };
    }

    const runs = COUNTS.map((): Awaited<ReturnType<typeof measure>>[] => []);
    // The sizes take turns, so that a busy moment falls on both.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, count] of COUNTS.entries()) runs[index]!.push(await measure(count));
    }
    const of = (index: number, key: "mount" | "change" | "mounted"): number =>
      median(runs[index]!.map((run) => run[key]));
    const rows = COUNTS.map((count, index) => [
      `${count}`,
      `${of(index, "mounted")}`,
      of(index, "mount").toFixed(0),
      of(index, "change").toFixed(2),
      `${(of(index, "change") / of(0, "change")).toFixed(2)}×`,
    ]);
    console.log(
      markdownTable([["Slides", "Mounted", "First render, ms", "Slide change, ms", "Change, against 10"], ...rows]),
    );
    console.log(
      `\nMain-thread processor time, median of ${ROUNDS} runs of ${CHANGES} changes. Chromium ${version}, ${hardware()}.`,
    );
  }, 300_000);
} finally {
  site.close();
}
